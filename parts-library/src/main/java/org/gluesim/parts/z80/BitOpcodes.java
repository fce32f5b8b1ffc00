package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.MainOpcodes.MEMORY;
import static org.gluesim.parts.z80.Registers.HL;

/** What follows CB: shifts, rotations, BIT, RES and SET. */
final class BitOpcodes {
  private final Registers registers;
  private final MachineCycles cycles;
  private final Sequencer sequencer;
  private final Alu alu;

  BitOpcodes(Registers registers, MachineCycles cycles, Sequencer sequencer, Alu alu) {
    this.registers = registers;
    this.cycles = cycles;
    this.sequencer = sequencer;
    this.alu = alu;
  }

  /** Fetches the rest of the instruction and runs it. {@code hl} is HL, IX or IY. */
  void execute(int hl) {
    if (hl != HL) {
      // Here the displacement comes first, and the opcode after it is no M1 cycle.
      int address = sequencer.displace(hl);
      int opcode = sequencer.nextByte();
      cycles.idle(2);
      inMemory(opcode, address);
      return;
    }
    int opcode = sequencer.nextOpcode();
    int target = opcode & 7;
    if (target == MEMORY) {
      inMemory(opcode, registers.pair(HL));
    } else {
      int value = registers.bytes[target];
      registers.bytes[target] = apply(opcode, value, value);
    }
  }

  private void inMemory(int opcode, int address) {
    int result = apply(opcode, cycles.read(address), registers.memptr >> 8);
    cycles.idle(1);
    if (opcode >> 6 != 1) {
      cycles.write(address, result);
      if ((opcode & 7) != MEMORY) {
        registers.bytes[opcode & 7] =
            result; // undocumented: the indexed forms also fill a register
      }
    }
  }

  private int apply(int opcode, int value, int leaked) {
    int middle = (opcode >> 3) & 7;
    return switch (opcode >> 6) {
      case 0 -> alu.shift(middle, value);
      case 1 -> {
        alu.testBit(middle, value, leaked);
        yield value;
      }
      case 2 -> value & ~(1 << middle);
      default -> value | 1 << middle;
    };
  }
}
