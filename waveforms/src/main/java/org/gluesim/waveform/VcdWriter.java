package org.gluesim.waveform;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.gluesim.run.Probe;
import org.jspecify.annotations.Nullable;

/**
 * Streams one run into a value change dump (IEEE 1364) with a timescale of 1 ps. It flushes the
 * stream at the end and leaves closing it to the caller. A failed write throws {@link
 * java.io.UncheckedIOException}.
 *
 * <p>Writing takes as long as simulating, so a long run is written on another thread, a batch
 * behind.
 */
public final class VcdWriter implements Probe {
  private static final int BATCH = 1 << 17;

  /** In place of a level, marks an entry as a violation. */
  private static final char VIOLATION = '!';

  final VcdFormatter formatter;

  /** An entry is the complement of a time, or a net or a rule above a level. */
  private long[] filling = new long[BATCH];

  private long[] writing = new long[BATCH];
  private int count;
  private long now = -1;
  private @Nullable ForkJoinTask<?> task;
  private @Nullable RuntimeException failure;

  public VcdWriter(OutputStream out, VcdOptions options) {
    formatter = new VcdFormatter(out, options);
  }

  /** Throws {@link org.gluesim.netlist.NetlistException} if a chosen name matches no net. */
  @Override
  public BitSet begin(String board, List<String> nets, List<String> rules) {
    return formatter.begin(board, nets, rules);
  }

  @Override
  public void change(long time, int net, char to) {
    if (time != now || count >= BATCH - 1) {
      advance(time);
    }
    filling[count++] = (long) net << 8 | to;
  }

  @Override
  public void violation(long time, int rule) {
    change(time, rule, VIOLATION);
  }

  /** Every batch starts with a time. */
  private void advance(long time) {
    if (count >= BATCH - 2) {
      awaitWriter();
      long[] full = filling;
      int length = count;
      filling = writing;
      writing = full;
      count = 0;
      task = ForkJoinTask.adapt(() -> write(full, length)).fork();
    }
    now = time;
    filling[count++] = ~time;
  }

  private void write(long[] entries, int length) {
    // A local, since the simulation keeps writing to this object from the other core.
    VcdFormatter out = formatter;
    try {
      long time = 0;
      for (int i = 0; i < length; i++) {
        long entry = entries[i];
        if (entry < 0) {
          time = ~entry;
        } else if ((byte) entry == VIOLATION) {
          out.violation(time, (int) (entry >> 8));
        } else {
          out.change(time, (int) (entry >> 8), (char) (entry & 0xFF));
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

  /**
   * Ends the file after a whole instant, so that it still opens; nothing more is written. Any
   * thread may call this at any time, such as a shutdown hook on Ctrl-C.
   */
  public void abort() {
    formatter.abort();
  }
}
