package org.gluesim.waveform.board;

import static org.gluesim.waveform.markup.Svg.op;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gluesim.kernel.Design;
import org.gluesim.report.Step;
import org.gluesim.waveform.board.Placement.Lead;
import org.gluesim.waveform.board.Schematic.Flow;
import org.gluesim.waveform.markup.Markup;
import org.gluesim.waveform.markup.Svg;

/** A block drawing of a board, on which two racing paths can be marked. */
public final class BoardDrawing {
  /** Past these a drawing is slow to lay out and no help to a reader. */
  private static final int MAX_PARTS = 100;

  private static final int MAX_WIRE_ENDS = 500;

  private final String name;
  private final Placement placement;

  private BoardDrawing(String name, Placement placement) {
    this.name = name;
    this.placement = placement;
  }

  /** Lays the board out; empty if it is too large to draw or has no wire between two pins. */
  public static Optional<BoardDrawing> of(Design design) {
    if (design.board().parts().size() > MAX_PARTS) {
      return Optional.empty();
    }
    Schematic schematic = new Schematic(design);
    int ends = schematic.wires.stream().mapToInt(wire -> wire.pins().size()).sum();
    return ends == 0 || ends > MAX_WIRE_ENDS
        ? Optional.empty()
        : Optional.of(new BoardDrawing(design.board().name(), new Placement(schematic)));
  }

  /** The sentence that stands in for a drawing that {@link #of} declines. */
  public static String whyNotDrawn(Design design) {
    return "No drawing of these "
        + design.board().parts().size()
        + " parts: one needs a wire, and takes at most "
        + MAX_PARTS
        + " parts and "
        + MAX_WIRE_ENDS
        + " wire ends.";
  }

  /** A standalone SVG file with the first path as a broad band and the second dashed. */
  public static String svg(Design design, List<Step> first, List<Step> second) {
    return of(design)
        .map(drawing -> drawing.svg(drawing.route(first, ""), drawing.route(second, "")))
        .orElseGet(
            () -> {
              String sentence = whyNotDrawn(design);
              Markup svg = Svg.sheet("board", sentence, Svg.width(sentence) + 24, 36);
              Svg.text(svg, "", 12, 22, sentence);
              return svg + "\n";
            });
  }

  /**
   * The parts and wires of a path, as SVG path data. A page changes the highlight by setting it on
   * the drawing's element of class {@code first-route} or {@code second-route}.
   *
   * @param sink the part that the path ends at; if it is not on the last net, all of that is taken
   */
  public String route(List<Step> path, String sink) {
    Set<String> pieces = new LinkedHashSet<>();
    for (int i = 0; i < path.size(); i++) {
      Step step = path.get(i);
      Step next = i + 1 < path.size() ? path.get(i + 1) : null;
      List<Lead> on =
          placement.leads.stream().filter(l -> l.wire().nets().contains(step.net())).toList();
      List<Lead> from = at(on, step.part(), step.pin());
      List<Lead> to = next == null ? at(on, sink, "") : at(on, next.part(), next.input());
      from.forEach(lead -> pieces.add(outline(lead)));
      from.forEach(lead -> pieces.add(lead.route()));
      (to.isEmpty() ? on : to).forEach(lead -> pieces.add(lead.route()));
    }
    return String.join("", pieces);
  }

  /** The leads of a part that hold the pin, or all of the part's if none does. */
  private static List<Lead> at(List<Lead> leads, String part, String pin) {
    List<Lead> own = leads.stream().filter(l -> l.end().unit().ref().equals(part)).toList();
    List<Lead> exact =
        own.stream()
            .filter(lead -> lead.wire().pins().getOrDefault(lead.end(), List.of()).contains(pin))
            .toList();
    return exact.isEmpty() ? own : exact;
  }

  private String outline(Lead lead) {
    return Objects.requireNonNull(placement.boxes.get(lead.end().unit())).outline();
  }

  /** A standalone SVG file that marks two results of {@link #route}, either of them empty. */
  public String svg(String firstRoute, String secondRoute) {
    Markup svg = Svg.sheet("board", "Drawing of " + name, placement.width(), placement.height());
    Svg.path(svg, "first-route", firstRoute);
    for (Lead lead : placement.leads) {
      Svg.path(svg, lead.wire().nets().size() > 1 ? "bus" : "thin", lead.route());
    }
    placement.boxes.forEach(
        (unit, box) -> {
          double middle = box.x() + box.width() / 2;
          Svg.path(svg, "box", box.outline());
          Svg.text(svg, "strong middle", middle, box.y() + 16, Placement.label(unit.title()));
          Svg.text(svg, "small middle", middle, box.y() + 28, Placement.label(unit.type()));
        });
    Svg.path(svg, "second-route", secondRoute);
    placement.junctions.forEach(point -> Svg.path(svg, "solid", point + Svg.glyph(true)));
    placement.leads.forEach(lead -> lead(svg, lead));
    return svg + "\n";
  }

  private static void lead(Markup svg, Lead lead) {
    int out = lead.outward();
    String inside = out > 0 ? "small end" : "small";
    Svg.text(svg, inside, lead.x() - 5 * out, lead.y() + 4, lead.pins());
    if (!lead.name().isEmpty()) {
      Svg.text(svg, out > 0 ? "net" : "net end", lead.x() + 8 * out, lead.y() - 5, lead.name());
    }
    if (lead.end().flow() == Flow.IN) {
      Svg.path(svg, "solid", op('M', lead.x(), lead.y()) + op('l', 7 * out, -4) + "v8z");
    }
  }
}
