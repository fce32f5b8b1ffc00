package org.gluesim.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.Model;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.Value;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.ata.AtaModel;
import org.gluesim.parts.logic.PartNumber;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Sweep;
import org.gluesim.run.Effort;
import org.gluesim.run.Progress;
import org.gluesim.run.RunOptions;

/** Judges every cell of a sweep on its own: a slower clock or chip is not assumed to be safer. */
final class Sweeper {
  private static final List<Double> USUAL_CLOCKS =
      List.of(1e6, 2e6, 3e6, 4e6, 5e6, 6e6, 7e6, 8e6, 10e6, 12e6);
  private static final List<String> USUAL_FAMILIES = List.of("LS", "HC", "HCT");
  private static final List<Integer> USUAL_MODES = List.of(0, 1, 2, 3, 4);

  private final Design design;
  private final Board board;
  private final SweepPlan plan;
  private final Progress progress;
  private int done;

  Sweeper(Design design, SweepPlan plan, Progress progress) {
    this.design = design;
    this.board = design.board();
    this.plan = plan;
    this.progress = progress;
  }

  Sweep sweep() {
    Part clocked = clocked();
    String key = design.model(clocked.ref()).role() == Model.Role.HOST ? "clock" : "frequency";
    Set<Double> clocks = new TreeSet<>(plan.clocks().isEmpty() ? USUAL_CLOCKS : plan.clocks());
    if (plan.clocks().isEmpty()) {
      clocked.parameters().find(key).ifPresent(own -> clocks.add(own.hertz()));
    }
    Map<String, Board> families = families();
    List<OptionalInt> modes = modes();
    int cells = clocks.size() * families.size() * modes.size();
    List<Sweep.Row> rows = new ArrayList<>();
    families.forEach(
        (family, variant) -> {
          for (OptionalInt mode : modes) {
            Board row = withMode(variant, mode);
            List<Sweep.Cell> judged =
                List.copyOf(clocks).parallelStream()
                    .map(
                        clock ->
                            judge(
                                row.with(
                                    clocked.ref() + "." + key + "=" + Math.round(clock) + "Hz"),
                                clock,
                                cells))
                    .toList();
            rows.add(new Sweep.Row(family, mode, judged));
          }
        });
    return new Sweep(board.name(), List.copyOf(clocks), rows, plan.effort() != null);
  }

  private Sweep.Cell judge(Board variant, double clock, int cells) {
    Gluesim loaded = Gluesim.of(variant);
    Effort effort = plan.effort();
    Report report =
        effort == null ? loaded.run() : loaded.check(RunOptions.TYPICAL, effort, Progress.SILENT);
    synchronized (this) {
      progress.update(++done, cells);
    }
    Check limiting =
        report.worstFirst().stream()
            .filter(check -> check.verdict() == report.verdict())
            .findFirst()
            .orElse(null);
    return new Sweep.Cell(clock, report.verdict(), limiting);
  }

  /** The host, or on a board with none its one oscillator. */
  private Part clocked() {
    for (Model.Role role : List.of(Model.Role.HOST, Model.Role.ENDLESS)) {
      List<Part> parts =
          board.parts().stream().filter(part -> design.model(part.ref()).role() == role).toList();
      if (parts.size() == 1) {
        return parts.get(0);
      }
    }
    throw new NetlistException(
        board.place(), "a sweep needs a host, or exactly one clock, to set the speed of.");
  }

  private Map<String, Board> families() {
    Map<String, Board> variants = new LinkedHashMap<>();
    for (String family : plan.families()) {
      int equals = family.lastIndexOf('=');
      if (family.equals(SweepPlan.AS_DRAWN)) {
        variants.put(family, board);
        continue;
      }
      Place place = new Place("family " + family, 0, 0);
      String name = Value.of(family.substring(equals + 1)).at(place).choice(PartNumber.families());
      List<String> chips = chips();
      if (equals >= 0) {
        String chip = family.substring(0, equals);
        if (!chips.contains(chip)) {
          throw new NetlistException(
              place,
              "the board has no logic chip \"" + chip + "\"." + Names.suggestion(chip, chips));
        }
        chips = List.of(chip);
      }
      variants.put(family.substring(0, equals + 1) + name, withFamily(chips, name));
    }
    if (variants.isEmpty()) {
      Set<String> drawn =
          chips().stream()
              .map(chip -> number(chip).orElseThrow().family())
              .collect(Collectors.toSet());
      if (drawn.size() != 1 || Collections.disjoint(drawn, USUAL_FAMILIES)) {
        variants.put(SweepPlan.AS_DRAWN, board);
      }
      for (String family : drawn.isEmpty() ? List.<String>of() : USUAL_FAMILIES) {
        variants.put(family, withFamily(chips(), family));
      }
    }
    return variants;
  }

  private List<String> chips() {
    return board.parts().stream().map(Part::ref).filter(ref -> number(ref).isPresent()).toList();
  }

  private Optional<PartNumber> number(String ref) {
    return PartNumber.parse(design.model(ref).type());
  }

  private Board withFamily(List<String> chips, String family) {
    Board variant = board;
    for (String chip : chips) {
      PartNumber type = new PartNumber(number(chip).orElseThrow().number(), family);
      variant = variant.with(chip + ".family=").with(chip + ".type=" + type);
    }
    return variant;
  }

  private List<String> ataDrives() {
    return board.parts().stream()
        .map(Part::ref)
        .filter(ref -> design.model(ref) instanceof AtaModel)
        .toList();
  }

  private List<OptionalInt> modes() {
    if (ataDrives().isEmpty() && !plan.modes().isEmpty()) {
      throw new NetlistException(
          board.place(), "the board has no ata-drive, so it has no PIO modes to sweep.");
    }
    List<Integer> modes = plan.modes().isEmpty() ? USUAL_MODES : plan.modes();
    return ataDrives().isEmpty()
        ? List.of(OptionalInt.empty())
        : modes.stream().distinct().map(OptionalInt::of).toList();
  }

  private Board withMode(Board variant, OptionalInt mode) {
    for (String drive : ataDrives()) {
      variant = variant.with(drive + ".pio=" + mode.orElseThrow());
    }
    return variant;
  }
}
