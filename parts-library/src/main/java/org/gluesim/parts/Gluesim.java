package org.gluesim.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gluesim.kernel.Design;
import org.gluesim.kernel.PartLibrary;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Internal;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.parts.catalogue.Library;
import org.gluesim.parts.drive.DriveModel;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.report.Sweep;
import org.gluesim.run.Effort;
import org.gluesim.run.Progress;
import org.gluesim.run.RunOptions;
import org.gluesim.sim.Simulator;

/**
 * A board, checked and ready to simulate. It is immutable and can be shared between threads.
 *
 * <pre>{@code
 * Gluesim.open("boards/my-ide.json").check().assertPassesStrictly();
 * }</pre>
 *
 * Bad input throws {@link NetlistException}, which names the file, the place and the cause.
 */
public final class Gluesim {
  private final Design design;
  private final Simulator simulator;

  private Gluesim(Board board, Problems problems) {
    PartLibrary library = new Library(board);
    design = new Design(board, library, problems);
    RunLength.check(design);
    simulator = new Simulator(design, library);
  }

  /**
   * Loads a netlist file or a bundled board.
   *
   * @param settings changes to it, each as {@code PART.PARAMETER=VALUE}
   */
  public static Gluesim open(String board, String... settings) {
    Problems problems = new Problems();
    return changed(Board.open(board, problems), settings, problems);
  }

  public static Gluesim of(Board board) {
    return new Gluesim(board, new Problems());
  }

  /** The same board with more settings. */
  public Gluesim with(String... settings) {
    return changed(board(), settings, new Problems());
  }

  private static Gluesim changed(Board board, String[] settings, Problems problems) {
    for (String setting : settings) {
      Board before = board;
      board = problems.attempt(() -> before.with(setting), before);
    }
    return new Gluesim(board, problems);
  }

  public Board board() {
    return design.board();
  }

  /** The board with each part bound to its model. */
  @Internal
  @SuppressWarnings("exports")
  public Design design() {
    return design;
  }

  /** The files that the board was read from, which no output may overwrite. */
  public List<Path> inputs() {
    List<Path> files = new ArrayList<>(board().files());
    board().parts().forEach(part -> files.addAll(design.model(part.ref()).inputs()));
    return List.copyOf(files);
  }

  /** The references of the board's drives. */
  public List<String> drives() {
    return board().parts().stream()
        .map(Part::ref)
        .filter(ref -> design.model(ref) instanceof DriveModel drive && drive.present())
        .toList();
  }

  /** One simulation at typical delays. */
  public Report run() {
    return run(RunOptions.TYPICAL);
  }

  /** One simulation at a corner such as {@code max} or {@code U1=min,HD=max}. */
  public Report run(String corner) {
    return run(RunOptions.at(Corner.parse(corner)));
  }

  public Report run(RunOptions options) {
    return simulator.run(options);
  }

  /** The typical run, the faults that show in the netlist, and the worst corner of every rule. */
  public Report check() {
    return check(RunOptions.TYPICAL, Effort.NORMAL, Progress.SILENT);
  }

  /** Like {@link #check()}. The probe of {@code options} sees the typical run. */
  public Report check(RunOptions options, Effort effort, Progress progress) {
    return simulator.check(options, effort, progress);
  }

  /** The verdict across clocks, logic families and PIO modes. */
  public Sweep sweep(SweepPlan plan, Progress progress) {
    return new Sweeper(design, plan, progress).sweep();
  }

  /** Adds the gate paths and waveforms of every rule that does not plainly pass. */
  public Report explain(Report report) {
    return simulator.explain(report);
  }

  /** Adds the gate paths and waveforms of the chosen rules. */
  public Report explain(Report report, Predicate<Check> chosen) {
    return simulator.explain(report, chosen);
  }
}
