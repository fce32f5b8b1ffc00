package org.gluesim.parts.host;

/**
 * The instructions that a script stands for. Each call puts the fetch and memory cycles of real
 * code on the bus too, because the address after an I/O cycle decides hold times and glitches.
 */
public interface Machine {
  /** The time that the host has reached. */
  long time();

  /** What follows belongs to this step of the script, counted from 1. */
  void beginStep(int number);

  /** Reads a port, as an 8-bit {@code Signal}. An X among the {@code used} bits is reported. */
  long in(int port, int used);

  void out(int port, int data);

  /** Reads a port into the next byte of a buffer in memory. */
  long inToMemory(int port);

  /** Writes the next byte of a buffer in memory, which holds {@code data}, to a port. */
  void outFromMemory(int port, int data);

  /** Masks and compares the byte just read. */
  void test(int mask, int value);

  /** The address of the next instruction, for {@link #branch}. */
  int here();

  /** A conditional jump back to {@code target}; a {@code counted} one ends a transfer loop. */
  void branch(int target, boolean taken, boolean counted);

  /** Runs instructions that do nothing for at least this long. */
  void pause(long time);
}
