package org.gluesim.waveform;

import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import org.gluesim.netlist.Internal;
import org.gluesim.run.Probe;

/**
 * Streams one run into a value change dump (IEEE 1364) with a timescale of 1 ps. It flushes the
 * stream at the end and leaves closing it to the caller. A failed write throws {@link
 * java.io.UncheckedIOException}. A long run is written on another thread.
 */
public final class VcdWriter implements Probe {
  final VcdFormatter formatter;
  private final VcdBatches batches;

  public VcdWriter(OutputStream out, VcdOptions options) {
    formatter = new VcdFormatter(out, options);
    batches = new VcdBatches(formatter);
  }

  /** Throws {@link org.gluesim.netlist.NetlistException} if a chosen name matches no net. */
  @Override
  public BitSet begin(String board, List<String> nets, List<String> rules) {
    return batches.begin(board, nets, rules);
  }

  @Override
  public void change(long time, int net, char to) {
    batches.change(time, net, to);
  }

  @Override
  public void violation(long time, int rule) {
    batches.violation(time, rule);
  }

  @Override
  public void end(long time) {
    batches.end(time);
  }

  @Override
  @Internal
  public Probe forKernel() {
    return batches;
  }

  /**
   * Ends the file after a whole instant, so that it still opens; nothing more is written. Any
   * thread may call this at any time, such as a shutdown hook on Ctrl-C.
   */
  public void abort() {
    formatter.abort();
  }
}
