package org.gluesim.waveform;

import static org.gluesim.waveform.markup.Svg.op;

import java.util.List;
import org.gluesim.netlist.Units;
import org.gluesim.report.Step;
import org.gluesim.waveform.markup.Markup;
import org.gluesim.waveform.markup.Svg;

/**
 * Draws one row of a timing diagram. In its paths an absolute x is a time and a relative one is a
 * fixed size, so that a page can zoom the time axis without distorting anything.
 */
final class Wave {
  static final double HALF = 10;

  /** How far a bus opens out after a change. The crossing itself is at the exact time. */
  private static final double FLARE = 3;

  private static final double STUB = 18;

  private final Markup svg;
  private final TimeAxis axis;
  private final double y;

  /** Draws into {@code svg}, centred on {@code y}. */
  Wave(Markup svg, TimeAxis axis, double y) {
    this.svg = svg;
    this.axis = axis;
    this.y = y;
  }

  /** Draws a trace, filling what is unknown with the pattern whose id is {@code hatch}. */
  void trace(List<Scene.Span> spans, String hatch) {
    StringBuilder driven = new StringBuilder();
    StringBuilder floating = new StringBuilder();
    StringBuilder unknown = new StringBuilder();
    double before = Double.NaN;
    for (Scene.Span span : spans) {
      double from = axis.x(span.from());
      double to = axis.x(span.to());
      Level level = Level.of(span.bits());
      double at = level == Level.HIGH ? y - HALF : level == Level.LOW ? y + HALF : y;
      if (!Double.isNaN(before) && before != at) {
        driven.append(op('M', from, before)).append(op('V', at));
      }
      before = at;
      switch (level) {
        case LOW, HIGH -> driven.append(op('M', from, at)).append(op('H', to));
        case FLOATING -> floating.append(op('M', from, at)).append(op('H', to));
        case UNKNOWN -> unknown.append(box(from, to));
        case WORD -> driven.append(word(from, to));
      }
      if (level == Level.WORD) {
        label("middle", from, to, y + 4, Level.hex(span.bits()));
      } else if (level == Level.FLOATING) {
        label("small middle", from, to, y - 3, "Z");
      }
    }
    if (!unknown.isEmpty()) {
      svg.empty("path", "class", "unknown", "style", "fill:url(#" + hatch + ")", "d", unknown);
    }
    if (!floating.isEmpty()) {
      Svg.path(svg, "float", floating);
    }
    if (!driven.isEmpty()) {
      Svg.path(svg, "wave", driven);
    }
  }

  /** Two rails that close to a point at each change. */
  private String word(double from, double to) {
    if (to - from < 2 * FLARE) {
      return box(from, to);
    }
    StringBuilder rails = new StringBuilder();
    for (double rail : new double[] {y - HALF, y + HALF}) {
      String toMiddle = op('H', (from + to) / 2);
      rails.append(op('M', from, y)).append(op('l', FLARE, rail - y)).append(toMiddle);
      rails.append(op('M', to, y)).append(op('l', -FLARE, rail - y)).append(toMiddle);
    }
    return rails.toString();
  }

  private String box(double from, double to) {
    return Svg.box(from, y - HALF, to, y + HALF);
  }

  /** The edge alone, of a pin that has no net to trace, such as a host's own clock. */
  void stub(long time, Step.Move move) {
    double x = axis.x(time);
    String rise = op('M', x, y + HALF) + op('m', -STUB, 0) + op('h', STUB) + op('v', -2 * HALF);
    String fall = op('M', x, y - HALF) + op('m', -STUB, 0) + op('h', STUB) + op('v', 2 * HALF);
    String on = op('h', STUB);
    Svg.path(
        svg,
        "wave",
        switch (move) {
          case RISE -> rise + on;
          case FALL -> fall + on;
          case CHANGE, FLOAT -> rise + on + fall + on;
        });
  }

  /** Marks an edge as a step of the first path, with a dot, or of the second, with a diamond. */
  void mark(long time, boolean first) {
    Svg.path(svg, first ? "first" : "second", op('M', axis.x(time), y) + Svg.glyph(first));
  }

  /** Names the part that made an edge, and its delay, in the gap up to {@code next}. */
  void blame(Step step, long time, long next) {
    String text =
        Svg.shorten(step.part(), 10) + (step.estimated() ? " ~" : " +") + Units.nanos(step.delay());
    label("small", axis.x(time), axis.x(next), y + 4, text);
  }

  /** Text that shows only while it fits in the visible part of its gap. */
  private void label(String style, double from, double to, double baseline, String text) {
    double left = Math.max(from, axis.left());
    double right = Math.min(to, axis.right());
    boolean middle = style.contains("middle");
    boolean fits = right - left >= Svg.width(text) + 8 && (middle || from == left);
    svg.open("g", "data-gap", Svg.numbers(from, to), "display", fits ? "" : "none");
    Svg.text(svg, style, middle ? (left + right) / 2 : from + 8, baseline, text);
    svg.close();
  }
}
