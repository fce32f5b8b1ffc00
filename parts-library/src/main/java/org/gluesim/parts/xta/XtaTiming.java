package org.gluesim.parts.xta;

import java.util.List;
import org.gluesim.kernel.Delay;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.parts.drive.DriveSpec;

/**
 * The drive's limits. IBM published none, so each default is about half of the least that an 8088
 * bus gives at 4.77 or 8 MHz, which leaves the other half to the board.
 */
final class XtaTiming {
  private static final long T1 = 35_000;
  private static final long T9 = 45_000;
  private static final long T2 = 300_000;
  private static final long T3 = 260_000;
  private static final long T4 = 20_000;
  private static final long DACK_SETUP = 90_000;
  private static final long DACK_HOLD = 40_000;

  /** The drive's own delays are those of a register in ATA mode 0, the nearest published. */
  private static final long ACCESS = 240_000;

  private static final long EARLIEST_RELEASE = 5_000;
  private static final long LATEST_RELEASE = 30_000;
  private static final long ASK_TO_WAIT = 35_000;

  private final Value parameters;
  private final Problems problems;
  private boolean assumed;

  private XtaTiming(Value parameters, Problems problems) {
    this.parameters = parameters;
    this.problems = problems;
  }

  static DriveSpec read(Value parameters, double minFactor, Problems problems) {
    return new XtaTiming(parameters, problems).spec(minFactor);
  }

  private DriveSpec spec(double minFactor) {
    List<DriveSpec.Select> selects =
        List.of(
            new DriveSpec.Select("/CS", true, "t1", limit("t1", T1), "t9", limit("t9", T9)),
            new DriveSpec.Select(
                "/DACK",
                false,
                "dack",
                limit("dackSetup", DACK_SETUP),
                "dack",
                limit("dackHold", DACK_HOLD)));
    long pulse = limit("t2", T2);
    DriveSpec.Limits limits =
        new DriveSpec.Limits(
            DriveSpec.NO_LIMIT, pulse, pulse, DriveSpec.NO_LIMIT, limit("t3", T3), limit("t4", T4));
    Delay access = Delay.atMost(time("access", ACCESS), minFactor);
    return new DriveSpec(
        "/IOR",
        "/IOW",
        selects,
        XtaConnector.ADDRESS,
        XtaConnector.DATA,
        "IOCHRDY",
        time("iordy", 0),
        limits,
        new DriveSpec.Delays(
            access,
            access,
            Delay.fromDatasheet(EARLIEST_RELEASE, Delay.BLANK, LATEST_RELEASE, minFactor),
            Delay.atMost(ASK_TO_WAIT, minFactor)),
        assumed);
  }

  private long limit(String key, long usual) {
    assumed |= parameters.find(key).isEmpty();
    return time(key, usual);
  }

  private long time(String key, long usual) {
    return problems.attempt(() -> parameters.find(key).map(Value::time).orElse(usual), usual);
  }
}
