package org.gluesim.waveform;

import static org.gluesim.waveform.markup.Svg.op;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gluesim.netlist.Internal;
import org.gluesim.netlist.Units;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;
import org.gluesim.report.Explanation;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.waveform.markup.Markup;
import org.gluesim.waveform.markup.Svg;

/** A datasheet-style diagram of one rule: the run's own corner above the worst, on one axis. */
public final class TimingDiagram {
  static final double PAD = 12;

  private static final double WIDTH = 760;
  private static final double TITLE = 34;
  private static final double AXIS = 26;
  private static final double KEY = 24;
  private static final double TICK_GAP = 64;

  /** Datasheets shade these before the second edge. The slack is the same either way. */
  private static final Set<String> SETUP_RULES = Set.of("setup", "recovery", "t1", "t3");

  private final String title;
  private final List<Panel> panels;
  private final TimeAxis axis;
  private final double bottom;

  /** Unique enough that several diagrams can share a page. */
  private final String hatch;

  private TimingDiagram(String title, List<Panel> panels) {
    this.title = title;
    this.panels = panels;
    double names = panels.stream().mapToDouble(Panel::namesWidth).max().orElseThrow();
    List<Scene> scenes = panels.stream().map(panel -> panel.scene).toList();
    axis = TimeAxis.around(scenes, Math.ceil(PAD + names + 8), WIDTH - PAD);
    bottom = panels.get(panels.size() - 1).bottom();
    hatch = "x" + Integer.toHexString((title + scenes.get(0).why().origin()).hashCode());
  }

  /** A standalone SVG file; empty unless the aspect has been explained and has edges to show. */
  public static Optional<String> svg(Check check, Aspect aspect) {
    List<Panel> panels = new ArrayList<>();
    boolean setup = SETUP_RULES.contains(check.rule());
    double top = TITLE;
    for (Map.Entry<String, Observation> shown : cases(aspect).entrySet()) {
      Explanation why = shown.getValue().explanation();
      if (why != null) {
        Panel panel = new Panel(shown.getKey(), new Scene(shown.getValue(), why, setup), top);
        panels.add(panel);
        top = panel.bottom();
      }
    }
    String title = check.part() + " " + check.rule() + " - " + subject(aspect);
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(new TimingDiagram(title, panels).draw());
  }

  /** The aspect as a heading. A fault's words say what should be so, not what was. */
  @Internal
  public static String subject(Aspect aspect) {
    return aspect.decisive().measurement() == null
        ? "(expected: " + aspect.what() + ")"
        : aspect.what();
  }

  /** The corners worth showing, by caption: the run's own, then the worst if that is worse. */
  @Internal
  public static Map<String, Observation> cases(Aspect aspect) {
    Map<String, Observation> cases = new LinkedHashMap<>();
    Observation own = aspect.own();
    Observation worst = aspect.worst();
    if (own != null) {
      cases.put(own.corner().equals(Corner.TYPICAL) ? "Typical" : "This corner", own);
    }
    if (worst != null && (own == null || worst.worseThan(own))) {
      cases.put(aspect.exhaustive() ? "Worst case" : "Worst found", worst);
    }
    return cases;
  }

  private String draw() {
    Markup svg = Svg.sheet("timing", title, WIDTH, bottom + AXIS + KEY);
    svg.open("pattern", "id", hatch, "width", 6, "height", 6, "patternUnits", "userSpaceOnUse");
    Svg.path(svg, "thin", "M0 0l6 6m0-6l-6 6");
    svg.close();
    Svg.text(svg, "heading aside", PAD, 22, Svg.shorten(title, 84));
    panels.forEach(panel -> panel.frame(svg, axis));
    Svg.path(svg, "thin rule", op('M', 0, bottom) + op('H', WIDTH));
    Svg.text(svg, "small end", axis.left() - 8, bottom + 17, "ns");

    // A nested svg clips its content. The data attributes tell a page how to zoom it.
    double width = axis.right() - axis.left();
    double height = bottom + AXIS;
    String box = Svg.numbers(axis.left(), 0, width, height);
    List<Long> edges =
        panels.stream()
            .flatMapToLong(panel -> panel.scene.edges())
            .distinct()
            .sorted()
            .boxed()
            .toList();
    svg.open(
        "svg",
        "class",
        "plot",
        "x",
        axis.left(),
        "width",
        width,
        "height",
        height,
        "viewBox",
        box,
        "data-edges",
        edges);
    svg.open("g", "class", "ticks", "data-start", axis.start(), "data-end", axis.end());
    ticks(svg);
    svg.close().open("g", "class", "waves");
    panels.forEach(panel -> panel.plot(svg, axis, hatch));
    svg.close().close();
    key(svg, height + 10);
    return svg + "\n";
  }

  private void ticks(Markup svg) {
    StringBuilder grid = new StringBuilder();
    for (long tick : axis.ticks(TICK_GAP)) {
      double x = axis.x(tick);
      String figure = Units.nanos(tick);
      panels.forEach(panel -> grid.append(panel.gridLine(x)));
      if (Math.min(x - axis.left(), axis.right() - x) > Svg.width(figure) / 2) {
        Svg.text(svg, "small middle", x, bottom + 17, figure);
      }
    }
    Svg.path(svg, "grid", grid);
  }

  private void key(Markup svg, double y) {
    Measurement time = panels.get(0).scene.seen().measurement();
    String swatch = "m-8-5h16v10h-16z";
    svg.open("g", "class", "aside");
    double x = PAD + 8;
    if (time != null) {
      String window = time.atMost() ? "allowed" : "required";
      x = keyEntry(svg, x, y, "window", swatch, window + (time.assumed() ? " (*assumed)" : ""));
      x = keyEntry(svg, x, y, "first", Svg.glyph(true), "path to first edge");
      x = keyEntry(svg, x, y, "second", Svg.glyph(false), "path to second edge");
    }
    svg.empty("path", "style", "fill:url(#" + hatch + ")", "d", op('M', x, y) + swatch);
    x = keyEntry(svg, x, y, "thin", swatch, "unknown");
    keyEntry(svg, x, y, "float", "m-8 0h17", "floating");
    svg.close();
  }

  private static double keyEntry(
      Markup svg, double x, double y, String style, String shape, String meaning) {
    Svg.path(svg, style, op('M', x, y) + shape);
    Svg.text(svg, "small", x + 13, y + 4, meaning);
    return x + 0.88 * Svg.width(meaning) + 38;
  }
}
