package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.Registers.A;
import static org.gluesim.parts.z80.Registers.ALTERNATE;
import static org.gluesim.parts.z80.Registers.B;
import static org.gluesim.parts.z80.Registers.BC;
import static org.gluesim.parts.z80.Registers.DE;
import static org.gluesim.parts.z80.Registers.F;
import static org.gluesim.parts.z80.Registers.HL;

/**
 * The one-byte opcodes. After a DD or FD prefix they are the same with IX or IY for HL, so each
 * method takes the pair to use as {@code hl}.
 */
final class MainOpcodes {
  /** The register number that means (HL). */
  static final int MEMORY = 6;

  private final Registers registers;
  private final int[] bytes;
  private final MachineCycles cycles;
  private final Sequencer sequencer;
  private final Alu alu;

  MainOpcodes(Registers registers, MachineCycles cycles, Sequencer sequencer, Alu alu) {
    this.registers = registers;
    this.bytes = registers.bytes;
    this.cycles = cycles;
    this.sequencer = sequencer;
    this.alu = alu;
  }

  /** Runs anything but a prefix. {@code lastQ} is Q as the instruction before left it. */
  void execute(int opcode, int hl, int lastQ) {
    int middle = (opcode >> 3) & 7;
    switch (opcode >> 6) {
      case 0 -> firstQuarter(opcode, middle, hl, lastQ);
      case 1 -> load(middle, opcode & 7, hl);
      case 2 -> alu.accumulate(middle, operand(opcode & 7, hl));
      default -> lastQuarter(opcode, middle, hl);
    }
  }

  private void firstQuarter(int opcode, int middle, int hl, int lastQ) {
    switch (opcode & 0x0F) {
      case 0x0, 0x8 -> relative(middle);
      case 0x1 -> registers.setNamedPair(opcode, hl, sequencer.nextWord()); // LD rr,nn
      case 0x9 -> { // ADD HL,rr
        cycles.idle(7);
        registers.setPair(hl, alu.addWords(registers.pair(hl), registers.namedPair(opcode, hl)));
      }
      case 0x2, 0xA -> loadIndirect(opcode, hl);
      case 0x3, 0xB -> { // INC rr, DEC rr
        cycles.idle(2);
        int step = (middle & 1) == 0 ? 1 : -1;
        registers.setNamedPair(opcode, hl, registers.namedPair(opcode, hl) + step);
      }
      case 0x4, 0xC -> count(middle, hl, false);
      case 0x5, 0xD -> count(middle, hl, true);
      case 0x6, 0xE -> loadImmediate(middle, hl);
      default -> alu.adjust(middle, lastQ);
    }
  }

  private void relative(int operation) {
    switch (operation) {
      case 0 -> {} // NOP
      case 1 -> registers.exchange(F, F + ALTERNATE, 2); // EX AF,AF'
      case 2 -> { // DJNZ
        cycles.idle(1);
        bytes[B] = (bytes[B] - 1) & 0xFF;
        branch(bytes[B] != 0);
      }
      case 3 -> branch(true);
      default -> branch(alu.holds(operation - 4));
    }
  }

  private void branch(boolean taken) {
    int distance = (byte) sequencer.nextByte();
    if (taken) {
      cycles.idle(5);
      sequencer.jump(registers.pc + distance);
    }
  }

  private void loadIndirect(int opcode, int hl) {
    switch (opcode) {
      case 0x02 -> storeA(registers.pair(BC));
      case 0x12 -> storeA(registers.pair(DE));
      case 0x22 -> sequencer.storeDirect(registers.pair(hl));
      case 0x32 -> storeA(sequencer.nextWord());
      case 0x0A -> loadA(registers.pair(BC));
      case 0x1A -> loadA(registers.pair(DE));
      case 0x2A -> registers.setPair(hl, sequencer.loadDirect());
      default -> loadA(sequencer.nextWord());
    }
  }

  private void storeA(int address) {
    cycles.write(address, bytes[A]);
    registers.memptr = bytes[A] << 8 | ((address + 1) & 0xFF);
  }

  private void loadA(int address) {
    bytes[A] = cycles.read(address);
    registers.memptr = (address + 1) & 0xFFFF;
  }

  private void count(int target, int hl, boolean down) {
    if (target == MEMORY) {
      int address = address(hl);
      int value = cycles.read(address);
      cycles.idle(1);
      cycles.write(address, alu.count(value, down));
    } else {
      bytes[half(target, hl)] = alu.count(bytes[half(target, hl)], down);
    }
  }

  private void loadImmediate(int target, int hl) {
    if (target != MEMORY) {
      bytes[half(target, hl)] = sequencer.nextByte();
    } else if (hl == HL) {
      cycles.write(registers.pair(HL), sequencer.nextByte());
    } else {
      // Reading n hides three of the five T-states that the sum takes.
      int address = sequencer.displace(hl);
      int value = sequencer.nextByte();
      cycles.idle(2);
      cycles.write(address, value);
    }
  }

  /** LD r,r'. Beside (IX+d), H and L stay themselves. */
  private void load(int target, int source, int hl) {
    if (target == MEMORY && source == MEMORY) {
      registers.halted = true;
    } else if (target == MEMORY) {
      cycles.write(address(hl), bytes[source]);
    } else {
      bytes[source == MEMORY ? target : half(target, hl)] = operand(source, hl);
    }
  }

  private int operand(int source, int hl) {
    return source == MEMORY ? cycles.read(address(hl)) : bytes[half(source, hl)];
  }

  /** HL, IX + d or IY + d. */
  private int address(int hl) {
    if (hl == HL) {
      return registers.pair(HL);
    }
    int address = sequencer.displace(hl);
    cycles.idle(5);
    return address;
  }

  /** A prefix turns H and L into the halves of its index register. */
  private static int half(int register, int hl) {
    return (register & 6) == HL ? hl + (register & 1) : register;
  }

  private void lastQuarter(int opcode, int middle, int hl) {
    switch (opcode & 0x0F) {
      case 0x0, 0x8 -> { // RET cc
        cycles.idle(1);
        if (alu.holds(middle)) {
          sequencer.jump(sequencer.pop());
        }
      }
      case 0x1 -> { // POP
        if (opcode == 0xF1) {
          registers.setAf(sequencer.pop());
        } else {
          registers.setNamedPair(opcode, hl, sequencer.pop());
        }
      }
      case 0x2, 0xA -> { // JP cc,nn
        registers.memptr = sequencer.nextWord();
        if (alu.holds(middle)) {
          sequencer.jump(registers.memptr);
        }
      }
      case 0x4, 0xC -> { // CALL cc,nn
        registers.memptr = sequencer.nextWord();
        if (alu.holds(middle)) {
          sequencer.call(registers.memptr);
        }
      }
      case 0x5 -> sequencer.push(opcode == 0xF5 ? registers.af() : registers.namedPair(opcode, hl));
      case 0x6, 0xE -> alu.accumulate(middle, sequencer.nextByte());
      case 0x7, 0xF -> sequencer.call(middle * 8); // RST
      default -> irregular(opcode, hl);
    }
  }

  private void irregular(int opcode, int hl) {
    switch (opcode) {
      case 0xC3 -> sequencer.jump(sequencer.nextWord()); // JP nn
      case 0xC9 -> sequencer.jump(sequencer.pop()); // RET
      case 0xCD -> sequencer.call(sequencer.nextWord()); // CALL nn
      case 0xD3 -> { // OUT (n),A
        int port = bytes[A] << 8 | sequencer.nextByte();
        cycles.out(port, bytes[A]);
        registers.memptr = (port & 0xFF00) | ((port + 1) & 0xFF);
      }
      case 0xD9 -> registers.exchange(BC, BC + ALTERNATE, 6); // EXX
      case 0xDB -> { // IN A,(n)
        int port = bytes[A] << 8 | sequencer.nextByte();
        bytes[A] = cycles.in(port);
        registers.memptr = (port + 1) & 0xFFFF;
      }
      case 0xE3 -> { // EX (SP),HL
        registers.memptr = sequencer.pop();
        sequencer.push(registers.pair(hl));
        cycles.idle(2);
        registers.setPair(hl, registers.memptr);
      }
      case 0xE9 -> registers.pc = registers.pair(hl); // JP (HL)
      case 0xEB -> registers.exchange(DE, HL, 2); // EX DE,HL, whatever the prefix
      case 0xF3, 0xFB -> { // DI, EI
        registers.iff1 = opcode == 0xFB;
        registers.iff2 = registers.iff1;
        registers.afterEi = registers.iff1;
      }
      case 0xF9 -> { // LD SP,HL
        cycles.idle(2);
        registers.sp = registers.pair(hl);
      }
      default -> throw new IllegalArgumentException("not an instruction but a prefix: " + opcode);
    }
  }
}
