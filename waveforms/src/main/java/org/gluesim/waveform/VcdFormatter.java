package org.gluesim.waveform;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gluesim.netlist.text.NetRun;
import org.gluesim.run.Probe;
import org.jspecify.annotations.Nullable;

/** Turns a run's changes into the lines of a VCD, an instant at a time. */
final class VcdFormatter implements Probe {
  /** How long a marker stays high after a violation. */
  static final long PULSE = 1000;

  static final long NEVER = Long.MAX_VALUE;

  private final VcdBuffer buffer;
  private final VcdOptions options;
  private @Nullable VcdHeader header;
  private int firstVector;
  private int firstMarker;

  /** By net; -1 for one that is not in the file. */
  private int[] signalOf = {};

  // By signal. A level is written once its instant is over, and only if it then differs.
  private byte[] level = {};
  private byte[] written = {};
  private long[] packedLine = {};
  private long[] touched = {};
  private int[] vectorOf = {};
  private int[] columnOf = {};

  /** By vector, its whole line, kept up to date bit by bit. */
  private byte[][] vectorLine = {};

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
  }

  @Override
  public BitSet begin(String board, List<String> nets, List<String> rules) {
    BitSet chosen = NetChoice.of(board, nets, options.nets());
    List<String> shown = chosen.stream().mapToObj(nets::get).toList();
    List<NetRun> vectors = options.vectors() ? NetRun.among(shown) : List.of();
    VcdHeader declared = new VcdHeader(board, shown, vectors, rules);
    header = declared;
    firstVector = declared.firstVector;
    firstMarker = declared.firstMarker;
    int count = declared.signals.size();
    signalOf = new int[nets.size()];
    Map<String, Integer> byName = new HashMap<>();
    for (int net = 0; net < nets.size(); net++) {
      signalOf[net] = chosen.get(net) ? byName.size() : -1;
      if (chosen.get(net)) {
        byName.put(nets.get(net), signalOf[net]);
      }
    }
    level = new byte[count];
    Arrays.fill(level, 0, firstMarker, (byte) 'z');
    Arrays.fill(level, firstMarker, count, (byte) '0');
    written = new byte[count];
    touched = new long[(count + 63) / 64];
    packedLine = new long[count];
    Arrays.setAll(packedLine, signal -> VcdBuffer.pack("\0" + VcdHeader.id(signal) + "\n"));
    layOutVectors(declared, byName);
    pulseEnd = new long[rules.size()];
    firstViolation = new long[rules.size()];
    Arrays.fill(firstViolation, NEVER);
    buffer.begin(declared.text(), (Long.BYTES + 2) * count, options.from());
    return chosen;
  }

  private void layOutVectors(VcdHeader declared, Map<String, Integer> byName) {
    vectorOf = new int[level.length];
    columnOf = new int[level.length];
    vectorLine = new byte[firstMarker - firstVector][];
    for (int vector = firstVector; vector < firstMarker; vector++) {
      List<String> bits = declared.signals.get(vector).sources();
      String line = "b" + "z".repeat(bits.size()) + " " + VcdHeader.id(vector) + "\n";
      vectorLine[vector - firstVector] = line.getBytes(StandardCharsets.US_ASCII);
      for (int bit = 0; bit < bits.size(); bit++) {
        int signal = Objects.requireNonNull(byName.get(bits.get(bit)));
        vectorOf[signal] = vector;
        columnOf[signal] = 1 + bit;
      }
    }
  }

  @Override
  public void change(long time, int net, char to) {
    if (time != now) {
      advance(time);
    }
    if (signalOf[net] >= 0) {
      set(signalOf[net], to);
    }
  }

  @Override
  public void violation(long time, int rule) {
    if (time != now) {
      advance(time);
    }
    set(firstMarker + rule, '1');
    pulsing.set(rule);
    pulseEnd[rule] = time + PULSE;
    nextPulseEnd = Math.min(nextPulseEnd, time + PULSE);
    if (time >= options.from() && time < options.to()) {
      firstViolation[rule] = Math.min(firstViolation[rule], time);
    }
  }

  @Override
  public void end(long time) {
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

  private void set(int signal, char to) {
    level[signal] = (byte) to;
    touch(signal);
  }

  private void touch(int signal) {
    touched[signal >>> 6] |= 1L << signal;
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
        set(firstMarker + rule, '0');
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
    } else if (now < options.to()) {
      writeChanges(false);
    }
    now = next;
  }

  private void open() {
    stamped = options.from();
    buffer.stamp(stamped);
    buffer.put("$dumpvars\n".getBytes(StandardCharsets.US_ASCII));
    for (int signal = 0; signal < level.length; signal++) {
      touch(signal);
    }
    writeChanges(true);
    buffer.put(VcdBuffer.pack("$end\n"));
  }

  /** Goes in order of signal, which puts each vector after its bits. */
  private void writeChanges(boolean alreadyStamped) {
    boolean needsStamp = !alreadyStamped;
    for (int word = 0; word < touched.length; word++) {
      for (long rest = touched[word]; rest != 0; rest = touched[word]) {
        touched[word] = rest & (rest - 1);
        int signal = word << 6 | Long.numberOfTrailingZeros(rest);
        if (signal >= firstVector && signal < firstMarker) {
          buffer.put(vectorLine[signal - firstVector]);
        } else if (level[signal] != written[signal]) {
          if (needsStamp) {
            needsStamp = false;
            stamped = now;
            buffer.stamp(now);
            buffer.settle();
          }
          writeBit(signal);
        }
      }
    }
  }

  private void writeBit(int signal) {
    byte value = level[signal];
    written[signal] = value;
    buffer.put(packedLine[signal] | value);
    int vector = vectorOf[signal];
    if (vector != 0) {
      vectorLine[vector - firstVector][columnOf[signal]] = value;
      touch(vector);
    }
  }
}
