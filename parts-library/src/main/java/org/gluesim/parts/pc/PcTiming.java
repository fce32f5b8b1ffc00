package org.gluesim.parts.pc;

import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Timing;

/**
 * The figures of a PC bus at one clock, from Intel's 8088 data sheet (231456, maximum mode, with an
 * 8288): the 5 MHz part's up to that clock, and the 8 MHz part's above it.
 *
 * @param command TCLML and TCLMH, from the clock's fall to either edge of a strobe
 * @param valid TCLAV and TCLDV, from the clock's fall to a new address or write data
 * @param ale TCLLH, used for both edges
 * @param dataOff TCHDX, from the clock's rise in T4; only its minimum is published
 * @param readSetup TDVCL
 */
record PcTiming(
    long period, Timing command, Timing valid, Timing ale, Timing dataOff, long readSetup) {
  /** TCLDX. It runs from the clock, which falls at least as long before the strobe ends. */
  static final long READ_HOLD = 10_000;

  private static final long FIVE_MHZ = 200_000;
  private static final long EIGHT_MHZ = 125_000;

  static PcTiming of(long period, double minFactor) {
    boolean turbo = period < FIVE_MHZ;
    return new PcTiming(
        period,
        Timing.of(Delay.fromDatasheet(10_000, Delay.BLANK, 35_000, minFactor)),
        Timing.of(Delay.fromDatasheet(10_000, Delay.BLANK, turbo ? 60_000 : 110_000, minFactor)),
        Timing.of(Delay.atMost(15_000, minFactor)),
        Timing.of(Delay.exactly(10_000)),
        turbo ? 20_000 : 30_000);
  }

  /** Whether it is faster than an XT. */
  boolean turbo() {
    return period < FIVE_MHZ;
  }

  boolean beyondDatasheet() {
    return period < EIGHT_MHZ;
  }

  /** A state begins with the clock's fall, and the clock is low for two thirds of it. */
  long low() {
    return period * 2 / 3;
  }

  /** The DMA controller of a faster machine runs at half its clock. */
  int clocksPerDmaState() {
    return turbo() ? 2 : 1;
  }

  /** The XT refreshes once in 72 clocks; a faster machine keeps to the same 15 us. */
  long refreshInterval() {
    return Math.max(72 * period, 15_000_000);
  }

  /** How long IOCHRDY may be low: 10 clocks on the XT, and 2.5 us on the AT. */
  long readyLimit() {
    return turbo() ? 2_500_000 : 10 * period;
  }
}
