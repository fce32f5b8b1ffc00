package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.Registers.A;
import static org.gluesim.parts.z80.Registers.F;

/** Arithmetic and logic, with all eight flags. */
final class Alu {
  static final int CARRY = 0x01;
  static final int SUBTRACT = 0x02;
  static final int PARITY = 0x04;
  static final int HALF = 0x10;
  static final int ZERO = 0x40;
  static final int SIGN = 0x80;

  /** The undocumented bits 5 and 3, which mostly copy those of the result. */
  static final int XY = 0x28;

  private static final int SZP = SIGN | ZERO | PARITY;

  private final Registers registers;
  private final int[] bytes;

  Alu(Registers registers) {
    this.registers = registers;
    this.bytes = registers.bytes;
  }

  /** The flags that depend on a byte alone: sign, zero and bits 5 and 3. */
  static int signZero(int value) {
    return (value & (SIGN | XY)) | (value == 0 ? ZERO : 0);
  }

  /** The parity flag, which is set for an even number of ones. */
  static int parity(int value) {
    return (~Integer.bitCount(value) & 1) << 2;
  }

  int carry() {
    return bytes[F] & CARRY;
  }

  /** Tests NZ, Z, NC, C, PO, PE, P or M, numbered 0 to 7. */
  boolean holds(int condition) {
    int flag =
        switch (condition >> 1) {
          case 0 -> ZERO;
          case 1 -> CARRY;
          case 2 -> PARITY;
          default -> SIGN;
        };
    return ((bytes[F] & flag) != 0) == ((condition & 1) != 0);
  }

  /** ADD, ADC, SUB, SBC, AND, XOR, OR or CP, numbered 0 to 7. */
  void accumulate(int operation, int value) {
    int a = bytes[A];
    switch (operation) {
      case 0 -> bytes[A] = add(a, value, 0);
      case 1 -> bytes[A] = add(a, value, carry());
      case 2 -> bytes[A] = subtract(a, value, 0);
      case 3 -> bytes[A] = subtract(a, value, carry());
      case 4 -> bytes[A] = test(a & value, HALF);
      case 5 -> bytes[A] = test(a ^ value, 0);
      case 6 -> bytes[A] = test(a | value, 0);
      default -> {
        subtract(a, value, 0);
        registers.setFlags((bytes[F] & ~XY) | (value & XY));
      }
    }
  }

  private int add(int left, int right, int carry) {
    return arithmetic(left ^ right, left + right + carry, 0);
  }

  int subtract(int left, int right, int borrow) {
    return arithmetic(left ^ right, left - right - borrow, SUBTRACT);
  }

  /** Where the result differs from the operands' exclusive or, a carry came into that bit. */
  private int arithmetic(int withoutCarries, int result, int subtract) {
    int carries = withoutCarries ^ result;
    int carry = (carries >> 8) & 1;
    int overflow = ((carries >> 7) & 1) ^ carry;
    registers.setFlags(
        signZero(result & 0xFF) | (carries & HALF) | overflow << 2 | subtract | carry);
    return result & 0xFF;
  }

  /** Sets sign, zero and parity from a byte, adds {@code others}, and returns the byte. */
  int test(int value, int others) {
    registers.setFlags(signZero(value) | parity(value) | others);
    return value;
  }

  /** INC or DEC, which leave the carry alone. */
  int count(int value, boolean down) {
    int carry = carry();
    int result = down ? subtract(value, 1, 0) : add(value, 1, 0);
    registers.setFlags((bytes[F] & ~CARRY) | carry);
    return result;
  }

  /** ADD HL, which leaves sign, zero and overflow alone. */
  int addWords(int left, int right) {
    int kept = bytes[F] & SZP;
    int result = words(left, right, 0, false);
    registers.setFlags((bytes[F] & ~SZP) | kept);
    return result;
  }

  /** ADC HL or SBC HL: two byte operations, with zero taken from both. */
  int words(int left, int right, int carry, boolean minus) {
    int low = addOrSubtract(left & 0xFF, right & 0xFF, carry, minus);
    int high = addOrSubtract(left >> 8, right >> 8, carry(), minus);
    registers.setFlags(low == 0 ? bytes[F] : bytes[F] & ~ZERO);
    registers.memptr = (left + 1) & 0xFFFF;
    return high << 8 | low;
  }

  private int addOrSubtract(int left, int right, int carry, boolean minus) {
    return minus ? subtract(left, right, carry) : add(left, right, carry);
  }

  /** RLC, RRC, RL, RR, SLA, SRA, the undocumented SLL, or SRL, numbered 0 to 7. */
  int shift(int operation, int value) {
    boolean left = (operation & 1) == 0;
    int out = left ? value >> 7 : value & 1;
    int in =
        switch (operation) {
          case 0, 1 -> out;
          case 2, 3 -> carry();
          case 5 -> value >> 7;
          case 6 -> 1;
          default -> 0;
        };
    return test(left ? (value << 1 | in) & 0xFF : in << 7 | value >> 1, out);
  }

  /** BIT. Flags 5 and 3 come from {@code leaked}. */
  void testBit(int bit, int value, int leaked) {
    int masked = value & (1 << bit);
    registers.setFlags(
        (masked == 0 ? ZERO | PARITY : masked & SIGN) | HALF | (leaked & XY) | carry());
  }

  /** RLCA, RRCA, RLA, RRA, DAA, CPL, SCF or CCF, numbered 0 to 7. */
  void adjust(int operation, int lastQ) {
    int flags = bytes[F];
    int kept = flags & SZP;
    switch (operation) {
      case 4 -> decimalAdjust();
      case 5 -> {
        bytes[A] ^= 0xFF;
        registers.setFlags(kept | carry() | HALF | SUBTRACT | (bytes[A] & XY));
      }
      case 6, 7 -> {
        int carries = operation == 7 && carry() != 0 ? HALF : CARRY;
        registers.setFlags(kept | carries | (((lastQ ^ flags) | bytes[A]) & XY));
      }
      default -> {
        bytes[A] = shift(operation, bytes[A]);
        registers.setFlags(kept | (bytes[F] & ~SZP));
      }
    }
  }

  private void decimalAdjust() {
    int a = bytes[A];
    int flags = bytes[F];
    int carry = a > 0x99 ? CARRY : carry();
    int correction = carry * 0x60 + ((flags & HALF) != 0 || (a & 0x0F) > 9 ? 6 : 0);
    int result = ((flags & SUBTRACT) != 0 ? a - correction : a + correction) & 0xFF;
    bytes[A] = test(result, ((a ^ result) & HALF) | (flags & SUBTRACT) | carry);
  }
}
