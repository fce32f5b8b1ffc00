package org.gluesim.parts.z80;

/** Everything that a Z80 remembers from one instruction to the next. */
final class Registers {
  // Bytes are numbered as in opcodes, with F in the place of (HL). A pair has its high byte's
  // number.
  static final int B = 0;
  static final int C = 1;
  static final int L = 5;
  static final int F = 6;
  static final int A = 7;
  static final int BC = 0;
  static final int DE = 2;
  static final int HL = 4;
  static final int IX = 8;
  static final int IY = 10;

  /** Added to the number of a main register, gives its alternate. */
  static final int ALTERNATE = 12;

  final int[] bytes = new int[ALTERNATE + 8];
  int pc;
  int sp;
  int i;
  int r;

  /** The internal address latch, also called WZ. BIT n,(HL) leaks two of its bits into F. */
  int memptr;

  /** F if the last instruction computed flags, and otherwise 0. It shows in SCF and CCF. */
  int q;

  int interruptMode;
  boolean iff1;
  boolean iff2;
  boolean halted;

  /** The last instruction was EI, so INT has to wait for one more. */
  boolean afterEi;

  int pair(int high) {
    return bytes[high] << 8 | bytes[high + 1];
  }

  void setPair(int high, int value) {
    bytes[high] = (value >> 8) & 0xFF;
    bytes[high + 1] = value & 0xFF;
  }

  /** The pair that bits 5-4 of an opcode name: BC, DE, {@code hl} (HL, IX or IY) or SP. */
  int namedPair(int opcode, int hl) {
    int high = (opcode >> 3) & 6;
    return high == 6 ? sp : pair(high == HL ? hl : high);
  }

  void setNamedPair(int opcode, int hl, int value) {
    int high = (opcode >> 3) & 6;
    if (high == 6) {
      sp = value & 0xFFFF;
    } else {
      setPair(high == HL ? hl : high, value);
    }
  }

  int af() {
    return bytes[A] << 8 | bytes[F];
  }

  void setAf(int value) {
    bytes[A] = value >> 8;
    bytes[F] = value & 0xFF;
  }

  /** Stores flags that an instruction computed. */
  void setFlags(int flags) {
    bytes[F] = flags;
    q = flags;
  }

  /** Swaps {@code count} bytes from {@code first} on with those from {@code second} on. */
  void exchange(int first, int second, int count) {
    for (int n = 0; n < count; n++) {
      int kept = bytes[first + n];
      bytes[first + n] = bytes[second + n];
      bytes[second + n] = kept;
    }
  }

  /** The refresh address of an M1 cycle. R then counts, in its low seven bits. */
  int nextRefresh() {
    int address = i << 8 | r;
    r = (r & 0x80) | ((r + 1) & 0x7F);
    return address;
  }
}
