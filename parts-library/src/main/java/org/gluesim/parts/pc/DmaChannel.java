package org.gluesim.parts.pc;

import java.util.function.LongConsumer;
import org.gluesim.parts.host.Machine;
import org.jspecify.annotations.Nullable;

/**
 * Channel 3 of the 8237A, in single transfers to rising addresses, with its page register and the
 * 64 KB that it reaches. It is programmed through its ports, so a script's own writes can start it.
 */
final class DmaChannel {
  static final int NUMBER = 3;
  static final int PAGE_BYTES = 0x10000;

  private static final int ADDRESS_PORT = 0x06;
  private static final int COUNT_PORT = 0x07;
  private static final int MASK_PORT = 0x0A;
  private static final int MODE_PORT = 0x0B;
  private static final int FIRST_BYTE_PORT = 0x0C;
  private static final int PAGE_PORT = 0x82;
  private static final int MASK_BIT = 0x04;
  private static final int SINGLE = 0x40;
  private static final int TO_MEMORY = 0x04;
  private static final int FROM_MEMORY = 0x08;

  private final PcHost host;
  private byte[] memory = {};
  private boolean open;
  private boolean toMemory;
  private boolean secondByte;
  private int page;
  private int address;
  private int count;
  private int moved;
  private @Nullable LongConsumer listener;

  DmaChannel(PcHost host) {
    this.host = host;
  }

  /** Sets up and unmasks a transfer, as the BIOS does. */
  static void program(Machine machine, int at, int bytes, boolean toMemory) {
    machine.out(FIRST_BYTE_PORT, 0);
    machine.out(MODE_PORT, SINGLE | (toMemory ? TO_MEMORY : FROM_MEMORY) | NUMBER);
    machine.out(ADDRESS_PORT, at & 0xFF);
    machine.out(ADDRESS_PORT, at >> 8 & 0xFF);
    machine.out(PAGE_PORT, at >> 16);
    machine.out(COUNT_PORT, (bytes - 1) & 0xFF);
    machine.out(COUNT_PORT, (bytes - 1) >> 8);
    machine.out(MASK_PORT, NUMBER);
  }

  static void mask(Machine machine) {
    machine.out(MASK_PORT, MASK_BIT | NUMBER);
  }

  /** Hears every OUT. */
  void written(int port, int data) {
    boolean mine = (data & 3) == NUMBER;
    switch (port) {
      case ADDRESS_PORT -> address = load(address, data);
      case COUNT_PORT -> {
        count = load(count, data);
        moved = 0;
      }
      case MASK_PORT -> open = mine ? (data & MASK_BIT) == 0 : open;
      case MODE_PORT -> toMemory = mine ? (data & FROM_MEMORY) == 0 : toMemory;
      case FIRST_BYTE_PORT -> secondByte = false;
      case PAGE_PORT -> page = (data & 0xF) << 16;
      default -> {}
    }
  }

  private int load(int register, int data) {
    secondByte = !secondByte;
    return secondByte ? (register & 0xFF00) | data : (register & 0xFF) | data << 8;
  }

  /** The page's bytes. Most runs never use them. */
  byte[] memory() {
    if (memory.length == 0) {
      memory = new byte[PAGE_BYTES];
    }
    return memory;
  }

  /** Hands each byte that reaches memory to {@code receiver}, as an 8-bit signal. */
  void listen(@Nullable LongConsumer receiver) {
    listener = receiver;
  }

  /** The bytes moved since the count was set. */
  int moved() {
    return moved;
  }

  /** Moves one byte if the board asks for it, and returns whether it did. */
  boolean serve() {
    if (!open || !host.dmaRequested(NUMBER)) {
      return false;
    }
    open = count != 0;
    int at = page | address;
    if (toMemory) {
      long sample = host.dmaCycle(PcCycle.DMA_IN, NUMBER, at, PcPins.NO_DATA, !open, 0xFF);
      memory()[address] = (byte) sample;
      if (listener != null) {
        listener.accept(sample);
      }
    } else {
      host.dmaCycle(PcCycle.DMA_OUT, NUMBER, at, memory()[address] & 0xFF, !open, 0);
    }
    address = (address + 1) & 0xFFFF;
    count = (count - 1) & 0xFFFF;
    moved++;
    return true;
  }
}
