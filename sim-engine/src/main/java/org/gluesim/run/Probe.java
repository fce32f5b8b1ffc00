package org.gluesim.run;

import java.util.BitSet;
import java.util.List;
import org.gluesim.netlist.Internal;

/** Watches nets through a run, in time order. Every net is Z until its first change. */
public interface Probe {
  /**
   * Called once, first.
   *
   * @param nets the board's nets; {@link #change} refers to them by index
   * @param rules every rule that can be broken, as PART.RULE; {@link #violation} likewise
   * @return the indices of the nets to watch
   */
  BitSet begin(String board, List<String> nets, List<String> rules);

  /**
   * A net is now {@code 0}, {@code 1}, {@code x} or {@code z}. Changes at one time come in no set
   * order, and the last for a net stands.
   */
  void change(long time, int net, char level);

  /** A rule was broken, harmlessly or not. */
  void violation(long time, int rule);

  /** Called once, last. */
  void end(long time);

  /** The probe that the kernel calls in place of this one, which may be of a quicker kind. */
  @Internal
  default Probe forKernel() {
    return this;
  }
}
