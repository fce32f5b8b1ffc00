package org.gluesim.waveform;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.WordProbe;
import org.gluesim.netlist.text.NetRun;
import org.jspecify.annotations.Nullable;

/** Turns a run's changes into the lines of a VCD, an instant at a time. */
final class VcdFormatter {
  /** How long a marker stays high after a violation. */
  static final long PULSE = 1000;

  static final long NEVER = Long.MAX_VALUE;

  private final VcdBuffer buffer;
  private final VcdOptions options;
  private @Nullable VcdHeader header;
  private VcdLevels levels;

  /** By net; -1 for one that is not in the file. */
  private int[] slotOf = {};

  /** By word of the kernel. */
  private VcdLevels.@Nullable Span[] spans = {};

  // By rule.
  private long[] pulseEnd = {};
  private long[] firstViolation = {};

  private final BitSet pulsing = new BitSet();
  private long nextPulseEnd = NEVER;
  private long now;

  /** The latest timestamp in the file; -1 until the window opens. */
  private long stamped = -1;

  VcdFormatter(OutputStream out, VcdOptions options) {
    this.buffer = new VcdBuffer(out);
    this.options = options;
    levels = new VcdLevels(new VcdHeader("", List.of(), List.of(), List.of()), buffer);
  }

  BitSet begin(String board, List<String> nets, List<String> rules) {
    BitSet chosen = NetChoice.of(board, nets, options.nets());
    List<String> shown = chosen.stream().mapToObj(nets::get).toList();
    List<NetRun> vectors = options.vectors() ? NetRun.among(shown) : List.of();
    VcdHeader declared = new VcdHeader(board, shown, vectors, rules);
    header = declared;
    levels = new VcdLevels(declared, buffer);
    slotOf = new int[nets.size()];
    for (int net = 0, slot = 0; net < nets.size(); net++) {
      slotOf[net] = chosen.get(net) ? slot++ : -1;
    }
    pulseEnd = new long[rules.size()];
    firstViolation = new long[rules.size()];
    Arrays.fill(firstViolation, NEVER);
    buffer.begin(declared.text(), (Long.BYTES + 2) * declared.signals.size(), options.from());
    return chosen;
  }

  void beginWords(List<List<WordProbe.Tap>> words) {
    spans = new VcdLevels.Span[words.size()];
    for (int word = 0; word < spans.length; word++) {
      spans[word] = levels.spans(words.get(word), slotOf);
    }
  }

  /** {@code last} is true only if nothing more happens in this instant. */
  void changeWord(long time, int word, long to, boolean last) {
    VcdLevels.Span span = spans[word];
    boolean alone = last && time > now && time < nextPulseEnd;
    if (time != now) {
      advance(time);
    }
    if (alone && stamped >= 0 && time < options.to() && span != null && span.lone() != 0) {
      // Most instants are one edge of a clock or a strobe.
      if (levels.setWritten(span, to)) {
        stamp();
        levels.writeLone(span);
      }
    } else {
      levels.set(span, to);
    }
  }

  void changeNet(long time, int net, long to) {
    if (time != now) {
      advance(time);
    }
    if (slotOf[net] >= 0) {
      levels.set(slotOf[net], to);
    }
  }

  void violation(long time, int rule) {
    if (time != now) {
      advance(time);
    }
    levels.set(levels.marker(rule), Signal.ONE);
    pulsing.set(rule);
    pulseEnd[rule] = time + PULSE;
    nextPulseEnd = Math.min(nextPulseEnd, time + PULSE);
    if (time >= options.from() && time < options.to()) {
      firstViolation[rule] = Math.min(firstViolation[rule], time);
    }
  }

  void end(long time) {
    // What happens in the last instant needs some width to be seen.
    long last = pulsing.stream().mapToLong(rule -> pulseEnd[rule]).reduce(time, Math::max);
    advance(Math.max(last, now + 1));
    if (stamped < 0) {
      open();
    }
    buffer.stamp(Math.max(stamped + 1, Math.min(last, options.to())));
    buffer.settle();
    buffer.close();
  }

  void abort() {
    buffer.close();
  }

  VcdHeader header() {
    return Objects.requireNonNull(header, "the run has not begun");
  }

  /** When the rule was first broken inside the window, or {@link #NEVER}. */
  long firstViolation(int rule) {
    return firstViolation[rule];
  }

  long start() {
    return options.from();
  }

  private void advance(long time) {
    while (nextPulseEnd <= time) {
      finishInstant(nextPulseEnd);
      endPulses();
    }
    if (time > now) {
      finishInstant(time);
    }
  }

  private void endPulses() {
    nextPulseEnd = NEVER;
    for (int rule = pulsing.nextSetBit(0); rule >= 0; rule = pulsing.nextSetBit(rule + 1)) {
      if (pulseEnd[rule] == now) {
        pulsing.clear(rule);
        levels.set(levels.marker(rule), Signal.ZERO);
      } else {
        nextPulseEnd = Math.min(nextPulseEnd, pulseEnd[rule]);
      }
    }
  }

  private void finishInstant(long next) {
    if (stamped < 0) {
      if (next > options.from()) {
        open();
      }
    } else if (now < options.to() && levels.anyChange()) {
      stamp();
      levels.writeChanges();
    }
    now = next;
  }

  private void stamp() {
    stamped = now;
    buffer.stamp(now);
    buffer.settle();
  }

  private void open() {
    stamped = options.from();
    buffer.stamp(stamped);
    buffer.put("$dumpvars\n".getBytes(StandardCharsets.US_ASCII));
    levels.writeAll();
    buffer.put(VcdBuffer.pack("$end\n"));
  }
}
