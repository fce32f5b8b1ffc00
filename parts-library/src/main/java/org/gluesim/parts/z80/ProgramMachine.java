package org.gluesim.parts.z80;

import java.util.List;
import org.gluesim.netlist.Units;
import org.gluesim.parts.bus.Results;
import org.gluesim.parts.drive.Drive;
import org.gluesim.parts.host.Hex;

/** Runs a program from the CPU's own memory, with every machine cycle on the pins. */
final class ProgramMachine implements MachineCycles {
  private static final long SECOND = 1_000_000_000_000L;

  /** With no time limit given, a program is stopped after this long without sector data... */
  private static final long PATIENCE = 5 * SECOND;

  /** ...or after this long in all, which is enough to move 64 MB at 4 MHz. */
  private static final long LONGEST = 600 * SECOND;

  private final Z80Host host;
  private final Z80Model.Program program;
  private final Results results;
  private final byte[] memory;
  private final List<Drive> drives;
  final Z80Core core = new Z80Core(this);
  private long deadline;
  private long dataAccesses;

  ProgramMachine(Z80Host host, Z80Model.Program program, Results results) {
    this.host = host;
    this.program = program;
    this.results = results;
    memory = program.image().memory();
    drives = host.drives();
    deadline = program.timeLimit().orElse(PATIENCE);
    core.jump(program.start());
  }

  /** Runs until HALT with interrupts off. */
  void run() {
    boolean interruptible = host.interrupts.wired();
    boolean halted = false;
    while (!core.halted() || core.interruptsEnabled()) {
      if (core.halted() && !interruptible) {
        throw host.timedOut(
            "the program can never end: it halted with interrupts on, and /INT is not connected. Put DI before the HALT");
      }
      host.site = core.halted() ? host.site : core.pc();
      core.step();
      if (interruptible) {
        takeInterrupt();
      }
      if (host.awaitResetEnd()) {
        core.reset();
      }
      if (halted != core.halted()) {
        halted = !halted;
        host.showHalted(halted);
      }
    }
  }

  private void takeInterrupt() {
    long lastState = host.time - host.period;
    host.catchUpTo(lastState);
    if (host.interrupts.takeNmi(lastState)) {
      core.nmi();
    } else if (core.acceptsInterrupt() && host.interrupts.requested(lastState)) {
      core.interrupt();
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
    long moved = drives.stream().mapToLong(Drive::dataAccesses).sum();
    if (program.timeLimit().isPresent() || moved == dataAccesses || deadline >= LONGEST) {
      throw host.timedOut(
          "the program did not halt within "
              + Units.time(deadline)
              + whereabouts()
              + ". End it with DI and HALT, or raise the CPU's \"timeLimit\"");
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
