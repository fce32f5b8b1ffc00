package org.gluesim.parts.ata;

import java.util.List;
import java.util.stream.IntStream;
import org.gluesim.kernel.Delay;
import org.gluesim.parts.drive.DriveSpec;

/**
 * PIO timing in nanoseconds. Modes 0 to 4 are from ATA-3 (X3T13/2008D revision 7b) tables 21 and
 * 22; modes 5 and 6 from the CompactFlash specification 3.0, table 20.
 */
final class PioMode {
  private static final int NONE = -1;
  private static final int[] T0 = {600, 383, 240, 180, 120, 100, 80};
  private static final int[] T1 = {70, 50, 30, 30, 25, 15, 10};
  private static final int[] T2_DATA = {165, 125, 100, 80, 70, 65, 55};
  private static final int[] T2_REGISTER = {290, 290, 290, 80, 70, 65, 55};
  private static final int[] T2I = {NONE, NONE, NONE, 70, 25, 25, 20};
  private static final int[] T3 = {60, 45, 30, 30, 20, 20, 15};
  private static final int[] T4 = {30, 20, 15, 10, 10, 5, 5};
  private static final int[] T5 = {50, 35, 20, 20, 20, 15, 10};
  private static final int[] T6Z = {30, 30, 30, 30, 30, 20, 20};
  private static final int[] T9 = {20, 15, 10, 10, 10, 10, 10};
  private static final int T6 = 5;
  private static final int TA = 35;

  /** The longest that a drive may hold IORDY low, counted from the strobe: tA + tB. */
  static final long LONGEST_STRETCH = (TA + 1250) * 1000L;

  private PioMode() {}

  static DriveSpec spec(int mode, long stretch, double minFactor) {
    long t1 = ps(T1[mode]);
    long t9 = ps(T9[mode]);
    // A drive cannot foresee the strobe's rise, so the latest it may answer is t2 - t5 after the
    // fall.
    DriveSpec.Delays delays =
        new DriveSpec.Delays(
            Delay.atMost(ps(T2_DATA[mode] - T5[mode]), minFactor),
            Delay.atMost(ps(T2_REGISTER[mode] - T5[mode]), minFactor),
            Delay.fromDatasheet(ps(T6), Delay.BLANK, ps(T6Z[mode]), minFactor),
            Delay.atMost(ps(TA), minFactor));
    return new DriveSpec(
        "/DIOR",
        "/DIOW",
        List.of(
            new DriveSpec.Select("/CS0", true, "t1", t1, "t9", t9),
            new DriveSpec.Select("/CS1", true, "t1", t1, "t9", t9)),
        List.of("DA0", "DA1", "DA2"),
        IntStream.range(0, 16).mapToObj(bit -> "DD" + bit).toList(),
        "IORDY",
        stretch,
        new DriveSpec.Limits(
            ps(T0[mode]),
            ps(T2_DATA[mode]),
            ps(T2_REGISTER[mode]),
            T2I[mode] == NONE ? DriveSpec.NO_LIMIT : ps(T2I[mode]),
            ps(T3[mode]),
            ps(T4[mode])),
        delays,
        false);
  }

  private static long ps(int nanoseconds) {
    return nanoseconds * 1000L;
  }
}
