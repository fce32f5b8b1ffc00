package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.MainOpcodes.MEMORY;
import static org.gluesim.parts.z80.Registers.A;
import static org.gluesim.parts.z80.Registers.BC;
import static org.gluesim.parts.z80.Registers.HL;

/** What follows ED. An opcode with no meaning does nothing, and an index prefix has no effect. */
final class ExtendedOpcodes {
  private final Registers registers;
  private final int[] bytes;
  private final MachineCycles cycles;
  private final Sequencer sequencer;
  private final Alu alu;
  private final BlockOpcodes blocks;

  ExtendedOpcodes(Registers registers, MachineCycles cycles, Sequencer sequencer, Alu alu) {
    this.registers = registers;
    this.bytes = registers.bytes;
    this.cycles = cycles;
    this.sequencer = sequencer;
    this.alu = alu;
    this.blocks = new BlockOpcodes(registers, cycles, alu);
  }

  /** Fetches the rest of the instruction and runs it. */
  void execute() {
    int opcode = sequencer.nextOpcode();
    if ((opcode & 0xE4) == 0xA0) {
      blocks.execute(opcode);
    } else if (opcode >> 6 == 1) {
      secondQuarter(opcode, (opcode >> 3) & 7);
    }
  }

  private void secondQuarter(int opcode, int middle) {
    switch (opcode & 0x0F) {
      case 0x0, 0x8 -> { // IN r,(C); in the place of (HL), only the flags
        int value = alu.test(cycles.in(port()), alu.carry());
        if (middle != MEMORY) {
          bytes[middle] = value;
        }
      }
      // OUT (C),r; in the place of (HL), an NMOS part sends 0
      case 0x1, 0x9 -> cycles.out(port(), middle == MEMORY ? 0 : bytes[middle]);
      case 0x2, 0xA -> { // SBC HL,rr and ADC HL,rr
        cycles.idle(7);
        int operand = registers.namedPair(opcode, HL);
        boolean minus = (middle & 1) == 0;
        registers.setPair(HL, alu.words(registers.pair(HL), operand, alu.carry(), minus));
      }
      case 0x3 -> sequencer.storeDirect(registers.namedPair(opcode, HL));
      case 0xB -> registers.setNamedPair(opcode, HL, sequencer.loadDirect());
      case 0x4, 0xC -> bytes[A] = alu.subtract(0, bytes[A], 0); // NEG
      case 0x5, 0xD -> { // RETN and RETI
        registers.iff1 = registers.iff2;
        sequencer.jump(sequencer.pop());
      }
      case 0x6, 0xE -> registers.interruptMode = Math.max((middle & 3) - 1, 0);
      default -> irregular(opcode);
    }
  }

  private int port() {
    int port = registers.pair(BC);
    registers.memptr = (port + 1) & 0xFFFF;
    return port;
  }

  private void irregular(int opcode) {
    if (opcode < 0x60) {
      cycles.idle(1);
    }
    switch (opcode) {
      case 0x47 -> registers.i = bytes[A];
      case 0x4F -> registers.r = bytes[A];
      case 0x57, 0x5F -> { // LD A,I and LD A,R
        bytes[A] = opcode == 0x57 ? registers.i : registers.r;
        registers.setFlags(
            Alu.signZero(bytes[A]) | (registers.iff2 ? Alu.PARITY : 0) | alu.carry());
      }
      case 0x67, 0x6F -> rotateDigits(opcode == 0x6F);
      default -> {}
    }
  }

  /** RLD or RRD. */
  private void rotateDigits(boolean left) {
    int address = registers.pair(HL);
    int value = cycles.read(address);
    int digit = bytes[A] & 0x0F;
    cycles.idle(4);
    cycles.write(address, left ? (value << 4 | digit) & 0xFF : digit << 4 | value >> 4);
    bytes[A] = alu.test((bytes[A] & 0xF0) | (left ? value >> 4 : value & 0x0F), alu.carry());
    registers.memptr = (address + 1) & 0xFFFF;
  }
}
