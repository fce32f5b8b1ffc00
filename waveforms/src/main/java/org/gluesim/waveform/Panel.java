package org.gluesim.waveform;

import static org.gluesim.waveform.markup.Svg.op;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.gluesim.netlist.Units;
import org.gluesim.report.Corner;
import org.gluesim.report.Measurement;
import org.gluesim.report.Step;
import org.gluesim.report.Trace;
import org.gluesim.waveform.markup.Markup;
import org.gluesim.waveform.markup.Svg;
import org.jspecify.annotations.Nullable;

/** One corner of a timing diagram: a caption, a row for each signal, and the dimensions. */
final class Panel {
  private static final double CAPTION = 30;
  private static final double ROW = 32;
  private static final double DIMENSION = 26;
  private static final int LONGEST_NAME = 18;
  private static final int LONGEST_CORNER = 40;

  /** A signal and the steps on it; without a trace, only their edges are known. */
  private record Row(String name, @Nullable Trace trace, List<Step> steps) {}

  final Scene scene;
  private final String title;
  private final double top;
  private final List<Row> rows = new ArrayList<>();

  Panel(String title, Scene scene, double top) {
    this.title = title;
    this.scene = scene;
    this.top = top;
    List<Step> steps = scene.steps().stream().distinct().toList();
    for (Trace trace : scene.why().traces()) {
      List<Step> on = steps.stream().filter(step -> trace.nets().contains(step.net())).toList();
      rows.add(new Row(trace.name(), trace, on));
    }
    List<Step> netless = steps.stream().filter(step -> step.net().isEmpty()).toList();
    for (String name : netless.stream().map(Step::signal).distinct().toList()) {
      rows.add(new Row(name, null, netless.stream().filter(s -> s.signal().equals(name)).toList()));
    }
    // By path and not by time, so that every corner has its rows in the same order.
    rows.sort(
        Comparator.comparingInt(
            row -> row.steps().isEmpty() ? steps.size() : steps.indexOf(row.steps().get(0))));
  }

  double bottom() {
    return rowsEnd() + (scene.seen().measurement() == null ? 1 : 2) * DIMENSION + 10;
  }

  double namesWidth() {
    return rows.stream().mapToDouble(row -> Svg.width(name(row))).reduce(44, Math::max);
  }

  private static String name(Row row) {
    return Svg.shorten(row.name(), LONGEST_NAME);
  }

  private double rowsEnd() {
    return top + CAPTION + rows.size() * ROW;
  }

  private double y(int row) {
    return top + CAPTION + (row + 0.5) * ROW;
  }

  /** The part of a grid line at {@code x} that crosses this panel. */
  String gridLine(double x) {
    return op('M', x, top + CAPTION) + op('V', bottom() - 4);
  }

  private String tone() {
    return scene.seen().violations() > 0 ? "bad" : "";
  }

  /** Draws what stays put when time is zoomed. */
  void frame(Markup svg, TimeAxis axis) {
    Measurement time = scene.seen().measurement();
    Svg.path(svg, "thin rule", op('M', 0, top) + op('H', axis.right() + TimingDiagram.PAD));
    String caption = title + (time == null ? "" : ": slack " + Units.time(time.slack()));
    svg.open("g", "class", tone());
    Svg.text(svg, "heading slack", TimingDiagram.PAD, top + 20, caption);
    svg.close();
    String where = corner() + "0 is " + Units.time(scene.why().origin()) + " into the run";
    Svg.text(svg, "small end aside", axis.right(), top + 20, where);
    double x = axis.left() - 8;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean measured = i == rowOf(scene.why().first()) || i == rowOf(scene.why().second());
      Svg.text(svg, measured ? "end strong" : "end", x, y(i) + 4, name(row));
    }
    List<String> words =
        time == null
            ? List.of("fault")
            : time.atMost() ? List.of("lasts", "allows") : List.of("gets", "needs");
    for (int i = 0; i < words.size(); i++) {
      Svg.text(svg, "small end", x, dimensionY(i) + 4, words.get(i));
    }
  }

  private String corner() {
    Corner corner = scene.seen().corner();
    if (corner.toString().length() > LONGEST_CORNER) {
      return corner.packages().size() + " packages set, ";
    }
    return corner.equals(Corner.TYPICAL) ? "" : corner + ", ";
  }

  /** The row on which a path ends; -1 for no path. */
  private int rowOf(List<Step> path) {
    for (int i = 0; i < rows.size() && !path.isEmpty(); i++) {
      if (rows.get(i).steps().contains(path.get(path.size() - 1))) {
        return i;
      }
    }
    return -1;
  }

  private double dimensionY(int line) {
    return rowsEnd() + (line + 0.75) * DIMENSION;
  }

  /** Draws what lies along the time axis. */
  void plot(Markup svg, TimeAxis axis, String hatch) {
    Measurement time = scene.seen().measurement();
    if (time == null) {
      double x = axis.x(scene.running(scene.seen().at()));
      svg.open("g", "class", tone());
      Svg.path(svg, "line witness", witness(x, -1, dimensionY(0)));
      Svg.path(svg, "solid", op('M', x, dimensionY(0)) + "m0-6l5 9h-10z");
      svg.close();
    } else {
      measurement(svg, axis, time);
    }
    for (int i = 0; i < rows.size(); i++) {
      row(new Wave(svg, axis, y(i)), rows.get(i), hatch);
    }
  }

  private void row(Wave wave, Row row, String hatch) {
    Trace trace = row.trace();
    List<Scene.Span> spans = trace == null ? List.of() : scene.spans(trace);
    wave.trace(spans, hatch);
    for (Step step : row.steps()) {
      long time = scene.running(step.at());
      if (trace == null) {
        wave.stub(time, step.move());
      }
      for (Scene.Span span : spans) {
        Level level = Level.of(span.bits());
        boolean clear = level == Level.LOW || level == Level.HIGH;
        if (span.from() == time && clear && !scene.starts(step)) {
          wave.blame(step, time, span.to());
        }
      }
      if (scene.why().second().contains(step)) {
        wave.mark(time, false);
      }
      if (scene.why().first().contains(step)) {
        wave.mark(time, true);
      }
    }
  }

  private void measurement(Markup svg, TimeAxis axis, Measurement time) {
    double from = axis.x(scene.running(time.from()));
    double to = axis.x(scene.running(time.to()));
    double opens = axis.x(scene.running(scene.window(time)));
    double closes = axis.x(scene.running(scene.window(time) + time.limit()));
    Svg.path(svg, "window", Svg.box(opens, top + CAPTION, closes, dimensionY(1) + 5));
    Svg.path(
        svg,
        "thin witness",
        witness(from, rowOf(scene.why().first()), dimensionY(scene.setup() ? 0 : 1)));
    Svg.path(
        svg,
        "thin witness",
        witness(to, rowOf(scene.why().second()), dimensionY(scene.setup() ? 1 : 0)));
    svg.open("g", "class", ("seen " + tone()).strip());
    dimension(svg, axis, from, to, dimensionY(0), Units.time(time.seen()));
    svg.close().open("g", "class", "limit");
    String assumed = time.assumed() ? "*" : "";
    dimension(svg, axis, opens, closes, dimensionY(1), Units.time(time.limit()) + assumed);
    svg.close();
  }

  /**
   * A line from an edge down to its dimension. It skips the middle of each row, where labels go.
   */
  private String witness(double x, int row, double end) {
    StringBuilder line = new StringBuilder(op('M', x, row < 0 ? top + CAPTION : y(row)));
    for (int below = row + 1; below < rows.size(); below++) {
      line.append(op('V', y(below) - Wave.HALF)).append(op('M', x, y(below) + Wave.HALF));
    }
    return line + op('V', end);
  }

  /** As on a drawing, a narrow dimension has its arrows and its figure outside. */
  private static void dimension(
      Markup svg, TimeAxis axis, double a, double b, double y, String figure) {
    double left = Math.min(a, b);
    double right = Math.max(a, b);
    boolean roomy = right - left > Svg.width(figure) + 16;
    svg.open("g", "data-span", Svg.numbers(left, right));
    String tail = roomy ? "" : "m-14 0h14";
    Svg.path(
        svg,
        "line",
        (op('M', left, y) + "m0-5v10m0-5" + tail)
            + (op('H', right) + "m0-5v10m0-5" + (roomy ? "" : "h14")));
    String pointsLeft = "l8-3v6z";
    String pointsRight = "l-8-3v6z";
    Svg.path(
        svg,
        "solid",
        (op('M', left, y) + (roomy ? pointsLeft : pointsRight))
            + (op('M', right, y) + (roomy ? pointsRight : pointsLeft)));
    double off = 18 + Svg.width(figure) / 2;
    double beside = right + 20 + Svg.width(figure) < axis.right() ? right + off : left - off;
    double x = roomy ? (left + right) / 2 : beside;
    svg.leaf("text", figure, "class", "strong middle", "x", x, "y", y, "dy", roomy ? -4 : 4)
        .close();
  }
}
