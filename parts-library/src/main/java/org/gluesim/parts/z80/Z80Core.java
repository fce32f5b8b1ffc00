package org.gluesim.parts.z80;

/**
 * The Z80's instruction set, undocumented opcodes and flags included. It knows no pins and no time:
 * it calls {@link MachineCycles} in the real order, and its owner samples INT and NMI between
 * steps.
 */
final class Z80Core {
  final Registers registers = new Registers();

  private final MachineCycles cycles;
  private final Sequencer sequencer;
  private final MainOpcodes main;
  private final BitOpcodes bits;
  private final ExtendedOpcodes extended;

  /** Makes a CPU that has just been reset. */
  Z80Core(MachineCycles cycles) {
    this.cycles = cycles;
    Alu alu = new Alu(registers);
    sequencer = new Sequencer(registers, cycles);
    main = new MainOpcodes(registers, cycles, sequencer, alu);
    bits = new BitOpcodes(registers, cycles, sequencer, alu);
    extended = new ExtendedOpcodes(registers, cycles, sequencer, alu);
    reset();
  }

  /**
   * Runs one instruction with all its prefixes, one round of a repeating one, or one M1 cycle of a
   * halt. In a memory full of prefixes it ends only if a fetch throws.
   */
  void step() {
    if (registers.halted) {
      cycles.fetch(registers.pc, registers.nextRefresh());
    } else {
      execute(sequencer.nextOpcode());
    }
  }

  private void execute(int first) {
    int lastQ = registers.q;
    registers.q = 0;
    registers.afterEi = false;
    int opcode = first;
    int hl = Registers.HL;
    while (opcode == 0xDD || opcode == 0xFD) {
      hl = opcode == 0xDD ? Registers.IX : Registers.IY;
      opcode = sequencer.nextOpcode();
    }
    switch (opcode) {
      case 0xCB -> bits.execute(hl);
      case 0xED -> extended.execute();
      default -> main.execute(opcode, hl, lastQ);
    }
  }

  /** Whether INT would be taken now. It is not, straight after EI. */
  boolean acceptsInterrupt() {
    return registers.iff1 && !registers.afterEi;
  }

  /**
   * Takes INT. In mode 0 the acknowledged byte is an opcode, and any further bytes of that
   * instruction come from ordinary cycles at PC, which stands still.
   */
  void interrupt() {
    enterHandler();
    registers.iff2 = false;
    int mode = registers.interruptMode;
    int vector = cycles.acknowledge(registers.pc, registers.nextRefresh(), mode != 1);
    switch (mode) {
      case 0 -> {
        sequencer.pcStep = 0;
        execute(vector);
        sequencer.pcStep = 1;
      }
      case 1 -> sequencer.call(0x38);
      default -> {
        sequencer.push(registers.pc);
        sequencer.jump(sequencer.readWord(registers.i << 8 | vector));
      }
    }
  }

  /** Takes NMI, which starts with a fetch whose byte is thrown away. */
  void nmi() {
    enterHandler();
    cycles.fetch(registers.pc, registers.nextRefresh());
    sequencer.call(0x66);
  }

  private void enterHandler() {
    registers.iff1 = false;
    registers.halted = false;
    registers.afterEi = false;
    registers.q = 0;
  }

  /** Resets. Zilog leaves AF and SP undefined; FFFFh is an assumption. */
  void reset() {
    enterHandler();
    sequencer.pcStep = 1;
    sequencer.jump(0);
    registers.iff2 = false;
    registers.interruptMode = 0;
    registers.i = 0;
    registers.r = 0;
    registers.sp = 0xFFFF;
    registers.setAf(0xFFFF);
  }

  boolean halted() {
    return registers.halted;
  }

  boolean interruptsEnabled() {
    return registers.iff1;
  }

  /** Between steps, the address of the next instruction. During a halt, the one after HALT. */
  int pc() {
    return registers.pc;
  }

  /** Carries on from another address, with no machine cycle. */
  void jump(int address) {
    registers.pc = address & 0xFFFF;
    registers.halted = false;
  }
}
