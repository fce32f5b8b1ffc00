package org.gluesim.parts.pc;

import org.gluesim.kernel.Arc;
import org.gluesim.kernel.Capture;
import org.gluesim.kernel.Input;
import org.gluesim.kernel.PostedOutput;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.Wiring;
import org.gluesim.parts.bus.DmaMaster;

/**
 * Puts bus cycles on the slot's pins. A strobe lasts from the start of T2 to the start of T4, and
 * the machine's own memory drives the data pins for as long as /MEMR is low.
 */
abstract class PcPins extends PcClock implements DmaMaster {
  private static final int NO_DACK = 0xF;

  /** In place of a byte: no part of the machine drives the data pins. */
  static final int NO_DATA = -1;

  private final PostedOutput address = posted(IsaSlot.ADDRESS);
  private final PostedOutput data = posted(IsaSlot.DATA);
  private final PostedOutput ior = idling(Signal.ONE, "/IOR");
  private final PostedOutput iow = idling(Signal.ONE, "/IOW");
  private final PostedOutput memr = idling(Signal.ONE, "/MEMR");
  private final PostedOutput memw = idling(Signal.ONE, "/MEMW");
  private final PostedOutput ale = idling(Signal.ZERO, "ALE");
  private final PostedOutput aen = idling(Signal.ZERO, "AEN");
  private final PostedOutput terminalCount = idling(Signal.ZERO, "TC");
  private final PostedOutput dack = idling(Signal.of(NO_DACK, NO_DACK), IsaSlot.DACK);
  private final Input dataIn = input(0xFF, IsaSlot.DATA);
  private final Arc command;
  private final Arc valid;
  private final Arc aleEdge;
  private final Arc dataOff;
  private final Capture reading;
  private final int dmaClocks;

  /** What the CPU's address latches hold, which is on the bus again after a DMA cycle. */
  private int latched;

  /** The script step and the instruction that the coming cycles belong to. */
  int step;

  int instruction;

  PcPins(Wiring wiring, PcModel model) {
    super(wiring, model);
    PcTiming timing = model.timing;
    command = arc(clock, timing.command());
    valid = arc(clock, timing.valid());
    aleEdge = arc(clock, timing.ale());
    dataOff = arc(clock, timing.dataOff());
    dmaClocks = timing.clocksPerDmaState();
    address.initially(Signal.of(0, address.mask()));
    data.initially(Signal.Z);
    dataIn.wakeOn(0);
    dataIn.onlySampled();
    reading =
        new Capture(
            dataIn,
            limit(
                "setup",
                "read data steady before it is sampled",
                timing.readSetup(),
                dataIn,
                clock),
            limit("hold", "read data held after it is sampled", PcTiming.READ_HOLD, dataIn, clock)
                .hold());
  }

  private PostedOutput idling(long level, String... pins) {
    PostedOutput output = posted(pins);
    output.initially(level);
    return output;
  }

  @Override
  protected void evaluate() {
    reading.update();
    super.evaluate();
  }

  /** A fetch or a data read from the machine's own memory. */
  final void readCycle(PcCycle cycle, int at, int value) {
    begin(cycle, at);
    data.post(value, time, valid);
    data.postRelease(strobe(memr, 0), command);
  }

  final void writeCycle(int at, int value) {
    begin(PcCycle.WRITE, at);
    write(memw, 0, value);
  }

  /** Returns the data pins as an 8-bit signal. An X among the {@code used} bits is reported. */
  final long inCycle(int port, int used) {
    begin(PcCycle.IN, port);
    return sample(strobe(ior, model.waitStates), used);
  }

  final void outCycle(int port, int value) {
    begin(PcCycle.OUT, port);
    write(iow, model.waitStates, value);
  }

  /** The slot has no acknowledge line, so a card sees only an address. */
  final void acknowledgeCycle(int at) {
    begin(PcCycle.ACKNOWLEDGE, at);
    states(3);
  }

  /** No bus cycle, but findings from here on belong to the halted CPU. */
  final void haltCycle(int at) {
    enter(PcCycle.HALT, at);
    states(2);
    catchUp();
  }

  private void write(PostedOutput pin, int waitStates, int value) {
    data.post(value, time, valid);
    data.postRelease(strobe(pin, waitStates) + low, dataOff);
  }

  /** T1. */
  private void begin(PcCycle cycle, int at) {
    enter(cycle, at);
    latched = at;
    long t1 = state();
    address.post(at, t1, valid);
    ale.post(1, t1, aleEdge);
    ale.post(0, t1 + low, aleEdge);
  }

  private void enter(PcCycle cycle, int at) {
    catchUp();
    // Edges trail their clock edge, so the first state's still belong to the cycle before.
    enterCycle(time + period, cycle.context(at, step, instruction));
  }

  /** T2 to T4. Returns when T4 begins. */
  private long strobe(PostedOutput pin, int waitStates) {
    pin.post(0, states(1 + waitStates), command);
    awaitReady(1);
    long t4 = state();
    pin.post(1, t4, command);
    return t4;
  }

  private long sample(long edge, int used) {
    runTo(edge);
    long value = used == 0 ? dataIn.before() : reading.sample(clock, true);
    checkKnown(dataIn, value, used);
    return value;
  }

  /**
   * One cycle of the DMA controller, in six of its states: AEN rises; the address comes and DACK
   * falls; the read strobe falls; the write strobe falls; a wait; the write strobe rises, and half
   * a state later the read strobe. Refresh is a transfer from memory that nothing answers.
   *
   * @param value what memory or another card drives, or {@link #NO_DATA}
   * @param last whether TC goes with it
   * @return what memory takes, if the transfer is from the board
   */
  final long dmaCycle(PcCycle cycle, int channel, int at, int value, boolean last, int used) {
    enter(cycle, at);
    PostedOutput read = cycle == PcCycle.DMA_IN ? ior : memr;
    PostedOutput write = cycle == PcCycle.DMA_IN ? memw : iow;
    aen.post(1, states(dmaClocks), command);
    long s1 = states(dmaClocks);
    address.post(at, s1, valid);
    dack.post(NO_DACK & ~(1 << channel), s1, command);
    long s2 = states(dmaClocks);
    read.post(0, s2, command);
    if (value != NO_DATA) {
      data.post(value, s2, valid);
    }
    long s3 = states(dmaClocks);
    write.post(0, s3, command);
    if (last) {
      terminalCount.post(1, s3, command);
    }
    awaitReady(dmaClocks);
    long s4 = states(dmaClocks);
    long readEnd = (s4 + time) / 2;
    write.post(1, s4, command);
    read.post(1, readEnd, command);
    if (value != NO_DATA) {
      data.postRelease(readEnd, command);
    }
    if (last) {
      terminalCount.post(0, readEnd, command);
    }
    long sample = used == 0 ? Signal.Z : sample(s4, used);
    dack.post(NO_DACK, time, command);
    long handBack = state();
    address.post(latched, handBack, valid);
    aen.post(0, handBack + low, command);
    return sample;
  }

  /** Puts an address on the bus with no strobe, and lets the board settle. */
  final void restAt(int at) {
    latched = at;
    address.post(at, time, valid);
    for (long end = time + Math.max(2 * period, POWER_UP); time < end; ) {
      state();
      catchUp();
    }
  }

  @Override
  public final boolean ownsBus(long context) {
    return context >= 0 && PcCycle.of(context).byDma();
  }

  @Override
  protected final Input dataBus() {
    return dataIn;
  }

  @Override
  protected final String describe(long context) {
    return PcCycle.describe(context);
  }
}
