package org.gluesim.parts.z80;

/**
 * The Z80's bus, one call for each machine cycle. Addresses and ports have 16 bits and data has 8,
 * in both directions.
 */
interface MachineCycles {
  /** An opcode fetch (M1) of 4 T-states. The refresh address is I and R as they show on the bus. */
  int fetch(int address, int refresh);

  /** A memory read of 3 T-states. */
  int read(int address);

  /** A memory write of 3 T-states. */
  void write(int address, int data);

  /** An input of 4 T-states. */
  int in(int port);

  /** An output of 4 T-states. */
  void out(int port, int data);

  /** Internal T-states, during which the address bus keeps its value. */
  void idle(int states);

  /**
   * An interrupt acknowledge of 6 T-states: T1, T2, two waits, T3 and T4.
   *
   * @param vectorUsed false in mode 1, which ignores the data bus
   */
  int acknowledge(int address, int refresh, boolean vectorUsed);
}
