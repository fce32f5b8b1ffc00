package org.gluesim.waveform;

import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.gluesim.kernel.Signal;
import org.gluesim.kernel.WordProbe;
import org.jspecify.annotations.Nullable;

/**
 * Writing takes as long as simulating, so a long run is written on another thread, a batch behind.
 */
final class VcdBatches implements WordProbe {
  private static final int BATCH = 3 << 15;

  // What an entry is about.
  private static final int WORD = 0;
  private static final int NET = 1;
  private static final int RULE = 2;

  private final VcdFormatter formatter;

  /** An entry is a time, then an index above its kind, and then a level. */
  private long[] filling = new long[BATCH];

  private long[] writing = new long[BATCH];
  private int count;

  private @Nullable ForkJoinTask<?> task;
  private @Nullable RuntimeException failure;

  VcdBatches(VcdFormatter formatter) {
    this.formatter = formatter;
  }

  @Override
  public BitSet begin(String board, List<String> nets, List<String> rules) {
    return formatter.begin(board, nets, rules);
  }

  @Override
  public Sink beginWords(List<List<Tap>> words) {
    formatter.beginWords(words);
    return (time, word, levels) -> add(time, WORD, word, levels);
  }

  @Override
  public void change(long time, int net, char to) {
    add(time, NET, net, Signal.ofLetter(to));
  }

  @Override
  public void violation(long time, int rule) {
    add(time, RULE, rule, 0);
  }

  private void add(long time, int kind, int index, long level) {
    if (count == BATCH) {
      handOver();
    }
    int at = count;
    filling[at + 2] = level;
    filling[at + 1] = (long) index << Integer.SIZE | kind;
    filling[at] = time;
    count = at + 3;
  }

  private void handOver() {
    awaitWriter();
    long[] full = filling;
    filling = writing;
    writing = full;
    count = 0;
    task = ForkJoinTask.adapt(() -> write(full, BATCH)).fork();
  }

  private void write(long[] entries, int length) {
    // A local, since the simulation keeps writing to this object from the other core.
    VcdFormatter out = formatter;
    try {
      for (int at = 0; at < length; at += 3) {
        int index = (int) (entries[at + 1] >> Integer.SIZE);
        switch ((int) entries[at + 1]) {
          case WORD -> {
            boolean last = at + 3 < length && entries[at + 3] != entries[at];
            out.changeWord(entries[at], index, entries[at + 2], last);
          }
          case NET -> out.changeNet(entries[at], index, entries[at + 2]);
          default -> out.violation(entries[at], index);
        }
      }
    } catch (UncheckedIOException e) {
      failure = e;
    }
  }

  private void awaitWriter() {
    if (task != null) {
      task.join();
    }
    if (failure != null) {
      throw failure;
    }
  }

  @Override
  public void end(long time) {
    awaitWriter();
    write(filling, count);
    count = 0;
    awaitWriter();
    formatter.end(time);
  }
}
