package org.gluesim.parts.z80;

import org.gluesim.netlist.Units;
import org.gluesim.parts.bus.Results;
import org.gluesim.parts.host.Hex;

/** Runs a program from the CPU's own memory, with every machine cycle on the pins. */
final class ProgramMachine implements MachineCycles {
  private static final long SECOND = 1_000_000_000_000L;

  /** With no time limit given, a program is stopped after this long without sector data... */
  private static final long PATIENCE = 5 * SECOND;

  /** ...or after this long in all, which is enough to move 64 MB at 4 MHz. */
  private static final long LONGEST = 600 * SECOND;

  private static final String ADVICE =
      ". End it with DI and HALT, or allow it longer with the CPU's \"timeLimit\"";

  private final Z80Host host;
  private final Z80Model.Program program;
  private final Results results;
  private final byte[] memory;
  private final LoopWatch loops;
  private final Z80Core core = new Z80Core(this);
  private long deadline;
  private long dataAccesses;
  private boolean shownHalted;

  ProgramMachine(Z80Host host, Z80Model.Program program, Results results) {
    this.host = host;
    this.program = program;
    this.results = results;
    memory = program.image().memory();
    loops = new LoopWatch(core.registers, memory, host.drives());
    deadline = program.timeLimit().orElse(PATIENCE);
    core.jump(program.start());
  }

  /** Runs until HALT with interrupts off. */
  void run() {
    boolean interruptible = host.interrupts.wired();
    while (!core.halted() || core.interruptsEnabled()) {
      try {
        step(interruptible);
      } catch (Z80Pins.Reset cutShort) {
        showHalted(false);
        host.awaitResetEnd();
        core.reset();
      }
    }
  }

  private void step(boolean interruptible) {
    if (!core.halted()) {
      host.site = core.pc();
    } else if (!interruptible) {
      throw host.timedOut(
          "the program can never end: it halted with interrupts on, and /INT is not connected"
              + whereabouts()
              + ". Put DI before the HALT");
    }
    if (program.timeLimit().isEmpty() && loops.stuck(host.time)) {
      throw host.timedOut(
          (core.halted()
                  ? "the program did not end: it halted with interrupts on, and none came"
                  : "the program did not halt: it keeps going round the same loop")
              + whereabouts()
              + ADVICE);
    }
    core.step();
    if (interruptible) {
      takeInterrupt();
    }
    showHalted(core.halted());
  }

  private void takeInterrupt() {
    long lastState = host.time - host.period;
    host.catchUpTo(lastState);
    if (host.interrupts.takeNmi(lastState)) {
      showHalted(false);
      core.nmi();
    } else if (core.acceptsInterrupt() && host.interrupts.requested(lastState)) {
      showHalted(false);
      core.interrupt();
    }
  }

  private void showHalted(boolean halted) {
    if (halted != shownHalted) {
      shownHalted = halted;
      host.showHalted(halted);
    }
  }

  int pc() {
    return core.pc();
  }

  byte[] memory() {
    return memory;
  }

  String whereabouts() {
    return "; it is at " + Hex.digits(host.site, 4);
  }

  @Override
  public int fetch(int address, int refresh) {
    if (host.time > deadline) {
      extendDeadline();
    }
    int opcode = memory[address] & 0xFF;
    host.fetchCycle(address, opcode, refresh);
    return opcode;
  }

  private void extendDeadline() {
    long moved = loops.dataAccesses();
    if (program.timeLimit().isPresent() || moved == dataAccesses || deadline >= LONGEST) {
      throw host.timedOut(
          "the program did not halt within " + Units.time(deadline) + whereabouts() + ADVICE);
    }
    dataAccesses = moved;
    deadline += PATIENCE;
  }

  @Override
  public int read(int address) {
    int value = memory[address] & 0xFF;
    host.readCycle(address, value);
    return value;
  }

  @Override
  public void write(int address, int data) {
    host.writeCycle(address, data);
    memory[address] = (byte) data;
  }

  /** An X is reported, and then taken as 1. */
  @Override
  public int in(int port) {
    return (int) host.inCycle(port, 0xFF) & 0xFF;
  }

  @Override
  public void out(int port, int data) {
    host.outCycle(port, data);
    if (program.console() == (program.console() > 0xFF ? port : port & 0xFF)) {
      results.console(data);
    }
  }

  @Override
  public void idle(int states) {
    host.idleStates(states);
  }

  @Override
  public int acknowledge(int address, int refresh, boolean vectorUsed) {
    return (int) host.acknowledgeCycle(address, refresh, vectorUsed) & 0xFF;
  }
}
