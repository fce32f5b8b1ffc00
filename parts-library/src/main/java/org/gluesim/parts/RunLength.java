package org.gluesim.parts;

import java.util.List;
import java.util.Optional;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Model;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.netlist.text.Limits;
import org.gluesim.parts.source.ClockModel;

/** Refuses a time that is sure to take hours to simulate, as a slip of its unit would. */
final class RunLength {
  /** Near enough for a host that names no clock. */
  private static final long USUAL_PERIOD = 200_000;

  private RunLength() {}

  static void check(Design design) {
    Board board = design.board();
    long period = Long.MAX_VALUE;
    Part host = null;
    for (Part part : board.parts()) {
      Model.Role role = design.model(part.ref()).role();
      if (role == Model.Role.HOST) {
        host = part;
        period = Math.min(period, period(part, "clock").orElse(USUAL_PERIOD));
      } else if (role == Model.Role.ENDLESS) {
        period = Math.min(period, period(part, "frequency").orElse(Long.MAX_VALUE));
      }
    }
    Problems problems = new Problems();
    for (Value time : host == null ? board.root().find("until").stream().toList() : waits(host)) {
      if (time.time() / period > Limits.CLOCKS) {
        problems.add(
            time.place(), Limits.exceeded(Limits.CLOCKS, "periods of the board's fastest clock"));
      }
    }
    problems.throwIfAny();
  }

  private static Optional<Long> period(Part part, String key) {
    return part.parameters().find(key).map(ClockModel::period);
  }

  private static List<Value> waits(Part host) {
    return host.parameters().find("script").map(Value::list).orElse(List.of()).stream()
        .flatMap(step -> step.find("wait").stream())
        .toList();
  }
}
