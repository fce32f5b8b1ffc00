package org.gluesim.bench;

import java.io.OutputStream;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.disk.Disk;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;
import org.gluesim.waveform.VcdOptions;
import org.gluesim.waveform.VcdWriter;

/** A bundled board with a script that reads or writes many sectors and compares every byte. */
final class Transfer {
  private final Gluesim board;
  private final int sectors;

  /** {@code direction} is "read" or "write". */
  Transfer(String name, String direction, int sectors) {
    this.sectors = sectors;
    Gluesim bundled = Gluesim.open(name);
    String steps =
        bundled.design().model("HD").type().equals("xta-drive")
            ? "{'out': '0x65', 'data': 1}, {'xta': 'reset'}, {'xta': '"
                + direction
                + "', 'count': "
                + sectors
                + "}"
            : "{'" + direction + "': {'count': " + sectors + "}}";
    board = bundled.with("CPU.script=[" + steps.replace('\'', '"') + "]");
  }

  /** Throws unless every byte was compared and found right. The VCD is formatted and discarded. */
  Report run(boolean vcd) {
    RunOptions options = RunOptions.TYPICAL;
    Report report =
        board.run(
            vcd
                ? options.watchedBy(new VcdWriter(OutputStream.nullOutputStream(), VcdOptions.ALL))
                : options);
    Check data = report.find("CPU", "data").orElseThrow();
    if (data.violations() > 0 || data.measured() < (long) sectors * Disk.SECTOR_BYTES) {
      throw new IllegalStateException(
          report.name() + " did not move its data intact: " + data.summary());
    }
    return report;
  }
}
