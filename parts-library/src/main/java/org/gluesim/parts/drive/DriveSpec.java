package org.gluesim.parts.drive;

import java.util.List;
import org.gluesim.kernel.Delay;

/**
 * The pins and limits of a drive's bus. Strobes and selects are active low.
 *
 * @param data the data pins, least significant first: 8 or 16
 * @param ready the open-collector pin that asks the host to wait
 * @param stretch how long after an access begins it lets go of {@code ready}; 0 for never pulled
 * @param assumed whether the limits are assumptions and not published figures
 */
public record DriveSpec(
    String read,
    String write,
    List<Select> selects,
    List<String> address,
    List<String> data,
    String ready,
    long stretch,
    Limits limits,
    Delays delays,
    boolean assumed) {

  /** Stands for a limit that does not apply. */
  public static final long NO_LIMIT = -1;

  /**
   * One select pin, with the time it must be steady before and after the strobe.
   *
   * @param addressed whether the address pins and the other addressed selects must be steady too
   */
  public record Select(
      String pin, boolean addressed, String setupRule, long setup, String holdRule, long hold) {}

  /** Minimum times that the host owes: ATA's t0, t2 for data and registers, t2i, t3 and t4. */
  public record Limits(
      long cycle,
      long dataPulse,
      long registerPulse,
      long recovery,
      long writeSetup,
      long writeHold) {}

  /** How long the drive takes to answer, to let go of its data, and to ask for a wait. */
  public record Delays(Delay data, Delay register, Delay release, Delay askToWait) {}
}
