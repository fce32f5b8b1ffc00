package org.gluesim.kernel;

import java.util.List;
import org.gluesim.run.Probe;

/** A probe that is quicker if given all the nets of a bus in one call. */
public interface WordProbe extends Probe {
  /** Where a watched net lies. */
  record Tap(int net, int bit) {}

  /**
   * Called once, after {@link #begin}. From then on {@link #change} is not.
   *
   * @param words the watched nets of each word
   */
  Sink beginWords(List<List<Tap>> words);

  /** Takes the changes. */
  interface Sink {
    /** Some nets of a word have changed, and all are now as in the {@link Signal} given. */
    void change(long time, int word, long levels);
  }
}
