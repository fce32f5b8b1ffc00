package org.gluesim.waveform;

import java.util.List;
import org.gluesim.netlist.Units;
import org.gluesim.report.Explanation;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.report.Trace;
import org.gluesim.waveform.markup.Svg;

/**
 * A waveform for a terminal: _ is low, - high, x unknown, z floating, and = a bus with its value.
 * An edge is / or \, and | is a bus change or a pulse narrower than a column.
 */
public final class TextWaveform {
  private static final int LONGEST_NAME = 16;
  private static final int FEWEST_CELLS = 20;

  private final Scene scene;
  private final int names;
  private final int cells;
  private final TimeAxis axis;
  private final StringBuilder out = new StringBuilder();

  private TextWaveform(Scene scene, int columns) {
    this.scene = scene;
    names =
        scene.why().traces().stream()
            .mapToInt(trace -> Svg.shorten(trace.name(), LONGEST_NAME).length())
            .reduce("allows".length(), Math::max);
    cells = Math.max(FEWEST_CELLS, columns - names - 1);
    axis = TimeAxis.around(List.of(scene), 0, cells - 1);
  }

  /**
   * The signals of an explained observation, its measured time and its limit, on one time axis.
   *
   * @param columns the longest line; it is exceeded only if under about 40
   * @return lines that each end in a newline; empty if there is no explanation
   */
  public static String draw(Observation seen, int columns) {
    Explanation why = seen.explanation();
    return why == null ? "" : new TextWaveform(new Scene(seen, why, false), columns).draw();
  }

  private String draw() {
    scene.why().traces().forEach(this::trace);
    Measurement time = scene.seen().measurement();
    if (time == null) {
      StringBuilder row = blank();
      row.setCharAt(cell(scene.running(scene.seen().at())), '^');
      line("fault", row);
    } else {
      long from = scene.running(time.from());
      dimension(time.atMost() ? "lasts" : "gets", from, time.seen(), '.');
      dimension(time.atMost() ? "allows" : "needs", from, time.limit(), '#');
    }
    StringBuilder row = blank();
    int gap = Units.nanos(axis.end() / 1000 * 1000).length() + 5;
    for (long tick : axis.ticks(gap)) {
      write(row, cell(tick), cells, "'" + Units.nanos(tick));
    }
    line("ns", row);
    return out.toString();
  }

  private void trace(Trace trace) {
    StringBuilder row = blank();
    Level before = null;
    int lastEdge = -1;
    for (Scene.Span span : scene.spans(trace)) {
      Level level = Level.of(span.bits());
      if (span.to() >= axis.start() && span.from() <= axis.end()) {
        int from = cell(span.from());
        int to = cell(span.to());
        write(row, from, cells, fill(level).repeat(to - from + 1));
        if (before != null && span.from() >= axis.start()) {
          row.setCharAt(from, from == lastEdge ? '|' : edge(before, level));
          lastEdge = from;
        }
        if (level == Level.WORD) {
          String value = Level.hex(span.bits());
          write(row, Math.max(from + 1, (from + to + 1 - value.length()) / 2), to, value);
        }
      }
      before = level;
    }
    line(Svg.shorten(trace.name(), LONGEST_NAME), row);
  }

  private static String fill(Level level) {
    return switch (level) {
      case LOW -> "_";
      case HIGH -> "-";
      case WORD -> "=";
      case UNKNOWN -> "x";
      case FLOATING -> "z";
    };
  }

  private static char edge(Level before, Level after) {
    if (before == Level.LOW && after == Level.HIGH) {
      return '/';
    }
    return before == Level.HIGH && after == Level.LOW ? '\\' : '|';
  }

  private void dimension(String name, long from, long length, char fill) {
    int left = cell(Math.min(from, from + length));
    int right = cell(Math.max(from, from + length));
    StringBuilder row = blank();
    write(row, left, cells, String.valueOf(fill).repeat(right - left + 1));
    row.setCharAt(left, '|');
    row.setCharAt(right, '|');
    String figure = " " + Units.time(length) + " ";
    if (!write(row, right + 1, cells, figure)
        && !write(row, left - figure.length(), left, figure)) {
      row.replace((cells - figure.length()) / 2, (cells + figure.length()) / 2, figure);
    }
    line(name, row);
  }

  /** Writes the text at {@code at} if it ends by {@code limit}, and says whether it did. */
  private static boolean write(StringBuilder row, int at, int limit, String text) {
    boolean fits = at >= 0 && at + text.length() <= limit;
    if (fits) {
      row.replace(at, at + text.length(), text);
    }
    return fits;
  }

  private int cell(long time) {
    return (int) Math.max(0, Math.min(cells - 1, Math.round(axis.x(time))));
  }

  private StringBuilder blank() {
    return new StringBuilder(" ".repeat(cells));
  }

  private void line(String name, StringBuilder row) {
    out.append(" ".repeat(names - name.length()));
    out.append((name + " " + row).stripTrailing()).append('\n');
  }
}
