package org.gluesim.parts.z80;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Capture;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.Limit;
import org.gluesim.kernel.PostedOutput;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Units;
import org.gluesim.parts.host.BusHost;

/**
 * Puts machine cycles on a Z80's pins, for scripts and programs alike.
 *
 * <p>The edges follow figures 5 to 8 of Zilog's product specification, and each {@code delay(n)} is
 * row n of its AC table. A T-state begins with the clock's rise. The CPU's own memory drives the
 * data pins from the rise of T2 until RD ends.
 */
abstract class Z80Pins extends BusHost {
  private final Z80Model model;
  final long period;
  private final long high;

  private final PostedOutput clock = posted("CLK");
  private final PostedOutput address = posted(Dip40.ADDRESS);
  private final PostedOutput data = posted(Dip40.DATA);
  private final PostedOutput mreq = inactive("/MREQ");
  private final PostedOutput iorq = inactive("/IORQ");
  private final PostedOutput rd = inactive("/RD");
  private final PostedOutput wr = inactive("/WR");
  private final PostedOutput m1 = inactive("/M1");
  private final PostedOutput rfsh = inactive("/RFSH");
  private final PostedOutput halt = inactive("/HALT");
  private final Input dataIn = input(0xFF, Dip40.DATA);
  private final Input wait = input(1, "/WAIT");

  private final Arc addressValid;
  private final Arc mreqFalls;
  private final Arc mreqRisesInFetch;
  private final Arc mreqRises;
  private final Arc rdFalls;
  private final Arc rdRisesInFetch;
  private final Arc m1Falls;
  private final Arc m1Rises;
  private final Arc rfshFalls;
  private final Arc rfshRises;
  private final Arc rdRises;
  private final Arc rdFallsInIo;
  private final Arc iorqFalls;
  private final Arc iorqRises;
  private final Arc wrFalls;
  private final Arc wrRises;
  private final Arc wrFallsInIo;
  private final Arc haltMoves;
  private final Arc dataFloats;
  private final Arc iorqFallsInAck;
  private final Arc iorqRisesInAck;
  private final Arc dataValid;
  private final Arc onClock = arc(clock, Timing.NONE);
  private final Capture ioRead;
  private final Capture vectorRead;
  private final Limit waitSetup;
  private final Limit waitMissed;
  private final boolean waitWired = !wait.fixed() || wait.read() != Signal.ONE;
  private boolean clockWatched;
  private Capture sampling;

  /** When the next T-state begins. */
  long time;

  /** The instruction that the coming cycles belong to; see {@link Cycle#site}. */
  int site;

  /** Whether the next machine cycle must throw {@link Reset} and not begin. */
  boolean resetPending;

  /** Unwinds the instruction that /RESET has cut short. */
  static final class Reset extends RuntimeException {
    Reset() {
      super(null, null, false, false);
    }
  }

  Z80Pins(Wiring wiring, Z80Model model) {
    super(wiring);
    this.model = model;
    period = model.period;
    high = period / 2;
    clock.initially(Signal.ONE);
    address.initially(Signal.of(0, address.mask()));
    data.initially(Signal.Z);
    inactive("/BUSACK");
    addressValid = delay(6);
    mreqFalls = delay(8);
    mreqRisesInFetch = delay(9);
    mreqRises = delay(12);
    rdFalls = delay(13);
    rdRisesInFetch = delay(14);
    m1Falls = delay(19);
    m1Rises = delay(20);
    rfshFalls = delay(21);
    rfshRises = delay(22);
    rdRises = delay(23);
    rdFallsInIo = delay(24);
    iorqFalls = delay(27);
    iorqRises = delay(28);
    wrFalls = delay(30);
    wrRises = delay(32);
    wrFallsInIo = delay(34);
    haltMoves = delay(36);
    dataFloats = delay(42);
    iorqFallsInAck = delay(51);
    iorqRisesInAck = delay(52);
    dataValid = delay(53);
    dataIn.wakeOn(0);
    dataIn.onlySampled();
    wait.wakeOn(0);
    Grade grade = model.grade;
    Limit hold =
        limit("hold", "read data held until the cycle ends", grade.time(16), dataIn, rd).hold();
    ioRead = capture("read data steady before the CPU samples it", grade.time(25), hold);
    vectorRead = capture("interrupt vector steady before the CPU samples it", grade.time(15), hold);
    sampling = ioRead;
    waitSetup = limit("wait", "/WAIT low before the CPU samples it", grade.time(17), wait, clock);
    waitMissed =
        limit("wait", "/WAIT low too late to add a wait state", grade.time(17), wait, clock)
            .harmless();
  }

  private Arc delay(int row) {
    return arc(clock, model.timing(row));
  }

  private PostedOutput inactive(String pin) {
    PostedOutput output = posted(pin);
    output.initially(Signal.ONE);
    return output;
  }

  private Capture capture(String what, long setup, Limit hold) {
    return new Capture(dataIn, limit("setup", what, setup, dataIn, clock), hold);
  }

  @Override
  protected void start() {
    clockWatched = clock.watched();
    if (clockWatched) {
      clock.post(0, high, onClock);
    }
    time = period;
  }

  @Override
  protected void evaluate() {
    sampling.update();
  }

  /** An opcode fetch and the refresh that follows it. */
  final void fetchCycle(int at, int opcode, int refresh) {
    long t1 = begin(Cycle.FETCH, at);
    m1.post(0, t1, m1Falls);
    long t2 = beginMemoryRead(t1, opcode);
    awaitReady(t2);
    long t3 = state();
    mreq.post(1, t3, mreqRisesInFetch);
    rd.post(1, t3, rdRisesInFetch);
    data.postRelease(t3, rdRisesInFetch);
    refresh(t3, refresh);
  }

  final void readCycle(int at, int value) {
    awaitReady(beginMemoryRead(begin(Cycle.READ, at), value));
    long fall = state() + high;
    mreq.post(1, fall, mreqRises);
    rd.post(1, fall, rdRises);
    data.postRelease(fall, rdRises);
  }

  private long beginMemoryRead(long t1, int value) {
    // Once the cycle before has played out, the board is deaf to these edges and they cost less.
    runTo(t1 + high - 1);
    mreq.post(0, t1 + high, mreqFalls);
    rd.post(0, t1 + high, rdFalls);
    long t2 = state();
    data.post(value, t2, rdFalls);
    return t2;
  }

  final void writeCycle(int at, int value) {
    long t1 = begin(Cycle.WRITE, at);
    mreq.post(0, t1 + high, mreqFalls);
    data.post(value, t1 + high, dataValid);
    long t2 = state();
    wr.post(0, t2 + high, wrFalls);
    awaitReady(t2);
    long fall = state() + high;
    mreq.post(1, fall, mreqRises);
    wr.post(1, fall, wrRises);
    data.postRelease(time, dataFloats);
  }

  /** Returns the data pins as an 8-bit signal. An X among the {@code used} bits is reported. */
  final long inCycle(int port, int used) {
    begin(Cycle.IN, port);
    long t2 = state();
    iorq.post(0, t2, iorqFalls);
    rd.post(0, t2, rdFallsInIo);
    long fall = endIoWait();
    iorq.post(1, fall, iorqRises);
    rd.post(1, fall, rdRises);
    return sample(ioRead, fall, rd, rdRises, used);
  }

  final void outCycle(int port, int value) {
    long t1 = begin(Cycle.OUT, port);
    data.post(value, t1 + high, dataValid);
    long t2 = state();
    iorq.post(0, t2, iorqFalls);
    wr.post(0, t2, wrFallsInIo);
    long fall = endIoWait();
    iorq.post(1, fall, iorqRises);
    wr.post(1, fall, wrRises);
    data.postRelease(time, dataFloats);
  }

  /** Runs the automatic wait state and any more, and returns when T3's clock falls. */
  private long endIoWait() {
    long sampledAt = awaitReady(state());
    long fall = state() + high;
    if (waitWired) {
      runTo(fall - 1);
      if (wait.read() == Signal.ZERO && wait.changedAt() >= sampledAt) {
        waitMissed.measure(wait, wait.changedAt(), clock, sampledAt);
      }
    }
    return fall;
  }

  /** An interrupt acknowledge and its refresh. In mode 1 the data pins mean nothing. */
  final long acknowledgeCycle(int at, int refresh, boolean vectorUsed) {
    m1.post(0, begin(Cycle.ACKNOWLEDGE, at), m1Falls);
    state();
    iorq.post(0, state() + high, iorqFallsInAck);
    awaitReady(state());
    long t3 = state();
    iorq.post(1, t3, iorqRisesInAck);
    refresh(t3, refresh);
    return vectorUsed ? sample(vectorRead, t3, iorq, iorqRisesInAck, 0xFF) : Signal.of(0xFF, 0xFF);
  }

  /** T3 and T4 of an M1 cycle. */
  private void refresh(long t3, int at) {
    m1.post(1, t3, m1Rises);
    address.post(at, t3, addressValid);
    rfsh.post(0, t3, rfshFalls);
    mreq.post(0, t3 + high, mreqFalls);
    mreq.post(1, state() + high, mreqRises);
    rfsh.post(1, time, rfshRises);
  }

  /** Moves /HALT from the last fall of the clock. */
  final void showHalted(boolean halted) {
    halt.post(halted ? 0 : 1, Math.max(now() + 1, time - period + high), haltMoves);
  }

  /** T-states with no bus cycle. */
  final void idleStates(int states) {
    for (int i = 0; i < states; i++) {
      state();
    }
  }

  /** Lets the board catch up with the last T-state. */
  final void catchUp() {
    runTo(time - 1);
  }

  /** Lets the board catch up with an earlier moment, if it has not passed it. */
  final void catchUpTo(long moment) {
    runTo(moment);
  }

  private long begin(Cycle cycle, int at) {
    catchUp();
    if (resetPending) {
      throw new Reset();
    }
    // Edges trail their clock edge, so the first state's still belong to the cycle before.
    enterCycle(time + period, cycle.context(at, site));
    address.post(at, time, addressValid);
    return state();
  }

  /** Starts a T-state, and returns when its clock rises. */
  private long state() {
    long rise = time;
    time += period;
    if (clockWatched) {
      clock.post(1, rise, onClock);
      clock.post(0, rise + high, onClock);
    }
    return rise;
  }

  /**
   * Adds a state for as long as /WAIT is low at a fall, and returns the last fall that sampled it.
   */
  private long awaitReady(long rise) {
    long fall = rise + high;
    for (long first = fall; waitWired; fall = state() + high) {
      runTo(fall);
      long level = wait.before();
      checkKnown(wait, level, 1);
      if (level != Signal.ZERO || resetPending) {
        break;
      } else if (fall == first && wait.changedAt() > 0 && wait.changedAt() < fall) {
        waitSetup.measure(wait, wait.changedAt(), clock, fall);
      } else if (fall - first > model.script.timeout()) {
        throw timedOut(
            "the run cannot end: "
                + wait.name(0)
                + " has held /WAIT low for "
                + Units.time(model.script.timeout()));
      }
    }
    return fall;
  }

  private long sample(Capture capture, long edge, PostedOutput strobe, Arc strobeEnd, int used) {
    runTo(edge);
    sampling = capture;
    long value =
        used == 0 ? dataIn.before() : capture.sample(clock, true, strobe, edge + strobeEnd.rise());
    checkKnown(dataIn, value, used);
    return value;
  }

  /** Ends with the next instruction's address on the bus, as a running CPU would. */
  final void restAt(int next) {
    address.post(next, time, addressValid);
    for (long end = time + Math.max(4 * period, POWER_UP); time < end; ) {
      state();
      catchUp();
    }
  }

  @Override
  protected final Input dataBus() {
    return dataIn;
  }

  @Override
  protected final String describe(long context) {
    return Cycle.describe(context);
  }

  @Override
  protected final boolean clockRises(long at) {
    return at % period == 0;
  }
}
