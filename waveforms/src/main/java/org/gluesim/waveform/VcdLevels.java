package org.gluesim.waveform;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.WordProbe;
import org.jspecify.annotations.Nullable;

/**
 * The levels of a VCD's nets and markers, and the lines for those that have changed. A level is
 * written once its instant is over, and only if it then differs.
 */
final class VcdLevels {
  /** Levels are kept as {@link Signal}s, 32 to a row. The markers start a row of their own. */
  private static final int ROW = 32;

  private final VcdBuffer buffer;
  private final int firstMarkerRow;
  private final long[] levels;
  private final long[] written;

  /** The rows that may have changed in this instant. */
  private int firstRow;

  private int lastRow;

  /** By slot, which is a net's or marker's place in the rows. */
  private final Line[] lines;

  /** The vectors whose bits have just been written, in the header's order. */
  private final Vector[] moved;

  private int movedCount;

  /** How a net or marker is written: its line with no level yet, and its place in a vector. */
  private record Line(long packed, @Nullable Vector vector, int column) {}

  private static final class Vector {
    /** Its whole line, kept up to date bit by bit. */
    final byte[] text;

    final int signal;
    boolean listed;

    Vector(int bits, int signal) {
      this.signal = signal;
      String id = VcdHeader.id(signal);
      text = ("b" + "z".repeat(bits) + " " + id + "\n").getBytes(StandardCharsets.US_ASCII);
    }
  }

  /**
   * Bits of a word that land side by side in one row, and a list of the rest.
   *
   * @param lone the packed line of the word's only net, if that is in no vector; otherwise 0
   */
  record Span(int row, int shift, long mask, long lone, @Nullable Span next) {}

  /** A net's slot is its place among the header's signals. */
  VcdLevels(VcdHeader header, VcdBuffer buffer) {
    this.buffer = buffer;
    int nets = header.firstVector;
    int markers = header.signals.size() - header.firstMarker;
    firstMarkerRow = (nets + ROW - 1) / ROW;
    levels = new long[firstMarkerRow + (markers + ROW - 1) / ROW];
    written = new long[levels.length];
    forgetRows();
    lines = new Line[levels.length * ROW];
    moved = new Vector[header.firstMarker - nets];
    for (int net = 0; net < nets; net++) {
      declare(net, net, Signal.Z);
    }
    for (int rule = 0; rule < markers; rule++) {
      declare(marker(rule), header.firstMarker + rule, Signal.ZERO);
    }
    layOutVectors(header);
  }

  private void declare(int slot, int signal, long level) {
    lines[slot] = new Line(VcdBuffer.pack("\0" + VcdHeader.id(signal) + "\n"), null, 0);
    set(slot, level);
  }

  private void layOutVectors(VcdHeader header) {
    Map<String, Integer> slots = new HashMap<>();
    for (int net = 0; net < header.firstVector; net++) {
      slots.put(header.signals.get(net).sources().get(0), net);
    }
    for (int signal = header.firstVector; signal < header.firstMarker; signal++) {
      List<String> bits = header.signals.get(signal).sources();
      Vector vector = new Vector(bits.size(), signal);
      for (int bit = 0; bit < bits.size(); bit++) {
        int slot = Objects.requireNonNull(slots.get(bits.get(bit)));
        lines[slot] = new Line(lines[slot].packed, vector, 1 + bit);
      }
    }
  }

  int marker(int rule) {
    return firstMarkerRow * ROW + rule;
  }

  /** The spans that put each tap of a word in the slot that {@code slotOf} gives its net. */
  @Nullable Span spans(List<WordProbe.Tap> taps, int[] slotOf) {
    Span spans = null;
    for (WordProbe.Tap tap : taps) {
      int slot = slotOf[tap.net()];
      int shift = slot % ROW - tap.bit();
      long mask = Signal.X << slot % ROW;
      long lone = taps.size() == 1 && lines[slot].vector == null ? lines[slot].packed : 0;
      spans =
          spans != null && spans.row == slot / ROW && spans.shift == shift
              ? new Span(spans.row, shift, spans.mask | mask, 0, spans.next)
              : new Span(slot / ROW, shift, mask, lone, spans);
    }
    return spans;
  }

  /** Sets a lone net, and returns whether {@link #writeLone} must follow. */
  boolean setWritten(Span span, long word) {
    long differing = (levels[span.row] ^ Long.rotateLeft(word, span.shift)) & span.mask;
    levels[span.row] ^= differing;
    written[span.row] ^= differing;
    return differing != 0;
  }

  void writeLone(Span span) {
    buffer.put(span.lone | Signal.letter(levels[span.row], Long.numberOfTrailingZeros(span.mask)));
  }

  void set(int slot, long level) {
    set(slot / ROW, Signal.X << slot % ROW, level << slot % ROW);
  }

  void set(@Nullable Span spans, long word) {
    for (Span span = spans; span != null; span = span.next) {
      set(span.row, span.mask, Long.rotateLeft(word, span.shift));
    }
  }

  private void set(int row, long mask, long to) {
    levels[row] ^= (levels[row] ^ to) & mask;
    firstRow = Math.min(firstRow, row);
    lastRow = Math.max(lastRow, row);
  }

  /** Writes every level. */
  void writeAll() {
    for (int slot = 0; slot < lines.length; slot++) {
      long bit = lines[slot] == null ? 0 : Signal.X << slot % ROW;
      written[slot / ROW] |= ~levels[slot / ROW] & bit;
    }
    if (anyChange()) {
      writeChanges();
    }
  }

  boolean anyChange() {
    for (; firstRow <= lastRow; firstRow++) {
      if (levels[firstRow] != written[firstRow]) {
        return true;
      }
    }
    forgetRows();
    return false;
  }

  private void forgetRows() {
    firstRow = levels.length;
    lastRow = -1;
  }

  /** After {@link #anyChange}, writes the changed nets, their vectors, and the changed markers. */
  void writeChanges() {
    int row = firstRow;
    do {
      if (row >= firstMarkerRow) {
        writeVectors();
      }
      writeRow(row);
    } while (++row <= lastRow);
    writeVectors();
    forgetRows();
  }

  private void writeRow(int row) {
    long level = levels[row];
    long differing = level ^ written[row];
    written[row] = level;
    for (int rest = (int) (differing | differing >>> ROW); rest != 0; rest &= rest - 1) {
      int bit = Integer.numberOfTrailingZeros(rest);
      char letter = Signal.letter(level, bit);
      Line line = lines[row * ROW + bit];
      buffer.put(line.packed | letter);
      Vector vector = line.vector;
      if (vector != null) {
        vector.text[line.column] = (byte) letter;
        if (!vector.listed) {
          list(vector);
        }
      }
    }
  }

  private void list(Vector vector) {
    vector.listed = true;
    int at = movedCount++;
    for (; at > 0 && moved[at - 1].signal > vector.signal; at--) {
      moved[at] = moved[at - 1];
    }
    moved[at] = vector;
  }

  private void writeVectors() {
    if (movedCount != 0) {
      for (int i = 0; i < movedCount; i++) {
        moved[i].listed = false;
        buffer.put(moved[i].text);
      }
      movedCount = 0;
    }
  }
}
