package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.Alu.CARRY;
import static org.gluesim.parts.z80.Alu.HALF;
import static org.gluesim.parts.z80.Alu.PARITY;
import static org.gluesim.parts.z80.Alu.SIGN;
import static org.gluesim.parts.z80.Alu.SUBTRACT;
import static org.gluesim.parts.z80.Alu.XY;
import static org.gluesim.parts.z80.Alu.ZERO;
import static org.gluesim.parts.z80.Registers.A;
import static org.gluesim.parts.z80.Registers.B;
import static org.gluesim.parts.z80.Registers.BC;
import static org.gluesim.parts.z80.Registers.C;
import static org.gluesim.parts.z80.Registers.DE;
import static org.gluesim.parts.z80.Registers.F;
import static org.gluesim.parts.z80.Registers.HL;
import static org.gluesim.parts.z80.Registers.L;

/**
 * LDI, CPI, INI and OUTI, with their downward and repeating forms. A repeating form does one round
 * and moves PC back to itself, so an interrupt can come between rounds.
 */
final class BlockOpcodes {
  private final Registers registers;
  private final int[] bytes;
  private final MachineCycles cycles;
  private final Alu alu;

  BlockOpcodes(Registers registers, MachineCycles cycles, Alu alu) {
    this.registers = registers;
    this.bytes = registers.bytes;
    this.cycles = cycles;
    this.alu = alu;
  }

  void execute(int opcode) {
    int step = (opcode & 0x08) == 0 ? 1 : -1;
    int address = registers.pair(HL);
    registers.setPair(HL, address + step);
    boolean more =
        switch (opcode & 3) {
          case 0 -> copy(address, step);
          case 1 -> compare(address, step);
          case 2 -> input(address, step);
          default -> output(address, step);
        };
    if (more && (opcode & 0x10) != 0) {
      repeat((opcode & 2) != 0);
    }
  }

  private boolean copy(int address, int step) {
    int value = cycles.read(address);
    int target = registers.pair(DE);
    cycles.write(target, value);
    cycles.idle(2);
    registers.setPair(DE, target + step);
    return countDown(bytes[F] & (SIGN | ZERO | CARRY), value + bytes[A]);
  }

  private boolean compare(int address, int step) {
    int carry = alu.carry();
    int difference = alu.subtract(bytes[A], cycles.read(address), 0);
    cycles.idle(5);
    registers.memptr = (registers.memptr + step) & 0xFFFF;
    int flags = (bytes[F] & (SIGN | ZERO | HALF | SUBTRACT)) | carry;
    return countDown(flags, difference - ((flags & HALF) >> 4)) && difference != 0;
  }

  /** Counts BC down. Bits 1 and 3 of {@code leaked} become flags 5 and 3. */
  private boolean countDown(int flags, int leaked) {
    registers.setPair(BC, registers.pair(BC) - 1);
    boolean more = registers.pair(BC) != 0;
    registers.setFlags(flags | (more ? PARITY : 0) | (leaked & 0x02) << 4 | (leaked & 0x08));
    return more;
  }

  private boolean input(int address, int step) {
    cycles.idle(1);
    int port = registers.pair(BC);
    int value = cycles.in(port);
    cycles.write(address, value);
    bytes[B] = (bytes[B] - 1) & 0xFF;
    registers.memptr = (port + step) & 0xFFFF;
    return transferred(value, (bytes[C] + step) & 0xFF);
  }

  /** Unlike an input, an output counts B down before it shows on A15-8. */
  private boolean output(int address, int step) {
    cycles.idle(1);
    int value = cycles.read(address);
    bytes[B] = (bytes[B] - 1) & 0xFF;
    int port = registers.pair(BC);
    cycles.out(port, value);
    registers.memptr = (port + step) & 0xFFFF;
    return transferred(value, bytes[L]);
  }

  private boolean transferred(int value, int addend) {
    int sum = value + addend;
    registers.setFlags(
        Alu.signZero(bytes[B])
            | (sum > 0xFF ? HALF | CARRY : 0)
            | Alu.parity((sum & 7) ^ bytes[B])
            | (value >= 0x80 ? SUBTRACT : 0));
    return bytes[B] != 0;
  }

  /** The five T-states that move PC back disturb the flags, as an interrupt handler can see. */
  private void repeat(boolean io) {
    cycles.idle(5);
    registers.pc = (registers.pc - 2) & 0xFFFF;
    registers.memptr = (registers.pc + 1) & 0xFFFF;
    int flags = (bytes[F] & ~XY) | ((registers.pc >> 8) & XY);
    if (io) {
      // B passes through the ALU again, and the carry is added to it or subtracted.
      int b = bytes[B];
      int again = (flags & SUBTRACT) != 0 ? b - alu.carry() : b + alu.carry();
      flags = ((flags & ~HALF) | ((b ^ again) & HALF)) ^ Alu.parity(again & 7) ^ PARITY;
    }
    registers.setFlags(flags);
  }
}
