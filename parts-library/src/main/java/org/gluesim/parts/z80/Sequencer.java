package org.gluesim.parts.z80;

/** The runs of machine cycles that instructions share: opcodes, operands, words and the stack. */
final class Sequencer {
  private final Registers registers;
  private final MachineCycles cycles;

  /** 0 while a mode 0 interrupt supplies the instruction, because PC then stands still. */
  int pcStep = 1;

  Sequencer(Registers registers, MachineCycles cycles) {
    this.registers = registers;
    this.cycles = cycles;
  }

  int nextOpcode() {
    return cycles.fetch(advancePc(), registers.nextRefresh());
  }

  int nextByte() {
    return cycles.read(advancePc());
  }

  int nextWord() {
    int low = nextByte();
    return nextByte() << 8 | low;
  }

  private int advancePc() {
    int address = registers.pc;
    registers.pc = (address + pcStep) & 0xFFFF;
    return address;
  }

  /** Reads d and returns IX + d or IY + d. */
  int displace(int index) {
    registers.memptr = (registers.pair(index) + (byte) nextByte()) & 0xFFFF;
    return registers.memptr;
  }

  int readWord(int address) {
    int low = cycles.read(address);
    return cycles.read((address + 1) & 0xFFFF) << 8 | low;
  }

  /** The operand of LD rr,(nn). */
  int loadDirect() {
    int address = nextWord();
    registers.memptr = (address + 1) & 0xFFFF;
    return readWord(address);
  }

  /** LD (nn),rr. */
  void storeDirect(int value) {
    int address = nextWord();
    registers.memptr = (address + 1) & 0xFFFF;
    cycles.write(address, value & 0xFF);
    cycles.write(registers.memptr, value >> 8);
  }

  /** Every push starts with one T-state in which SP counts down. */
  void push(int value) {
    cycles.idle(1);
    cycles.write((registers.sp - 1) & 0xFFFF, value >> 8);
    registers.sp = (registers.sp - 2) & 0xFFFF;
    cycles.write(registers.sp, value & 0xFF);
  }

  int pop() {
    int value = readWord(registers.sp);
    registers.sp = (registers.sp + 2) & 0xFFFF;
    return value;
  }

  void call(int address) {
    push(registers.pc);
    jump(address);
  }

  void jump(int address) {
    registers.pc = address & 0xFFFF;
    registers.memptr = registers.pc;
  }
}
