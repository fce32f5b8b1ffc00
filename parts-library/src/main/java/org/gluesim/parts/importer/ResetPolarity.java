package org.gluesim.parts.importer;

import java.util.BitSet;
import java.util.List;
import org.gluesim.netlist.Value;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.logic.PartNumber;
import org.gluesim.run.Probe;
import org.gluesim.run.RunOptions;

/**
 * A PC's reset is active high, but some PC-like buses name theirs as active low. The name is
 * believed unless the drive would then never leave reset.
 */
final class ResetPolarity {
  private ResetPolarity() {}

  static void settle(Draft draft, Item host) {
    String net = host.net("RESET");
    if (!net.startsWith("/")) {
      return;
    }
    Item inverter = draft.add("RESET", Kind.LOGIC, "", "In the computer: its reset is active low");
    inverter.becomeLogic(new PartNumber("7404", "HCT"));
    inverter.parameters.put("delay", Value.of("0ns"));
    inverter.pins.put("1", inverter.ref + ".1");
    inverter.pins.put("2", net);
    host.pins.put("RESET", inverter.net(1));
    if (holdsDriveInReset(draft)) {
      draft.items.remove(inverter);
      host.pins.put("RESET", net);
      draft.warnings.add(
          net
              + " is named as active low, which would hold the drive in reset. It is taken to be"
              + " active high, like a PC's; check that against the computer's manual.");
    }
  }

  private static boolean holdsDriveInReset(Draft draft) {
    LastLevel reset = new LastLevel(draft.drive().net("/RESET"));
    Gluesim.of(draft.board()).run(RunOptions.TYPICAL.watchedBy(reset));
    return reset.level == '0';
  }

  private static final class LastLevel implements Probe {
    private final String watched;
    char level = 'z';

    LastLevel(String watched) {
      this.watched = watched;
    }

    @Override
    public BitSet begin(String board, List<String> nets, List<String> rules) {
      BitSet chosen = new BitSet();
      if (nets.contains(watched)) {
        chosen.set(nets.indexOf(watched));
      }
      return chosen;
    }

    @Override
    public void change(long time, int net, char newLevel) {
      level = newLevel;
    }

    @Override
    public void violation(long time, int rule) {}

    @Override
    public void end(long time) {}
  }
}
