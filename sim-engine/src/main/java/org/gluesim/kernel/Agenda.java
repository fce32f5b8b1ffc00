package org.gluesim.kernel;

import java.util.List;

/** The components that have woken in this step, as one bit each. */
final class Agenda {
  /** The first 64, which is all that most boards have. */
  long first;

  private Component[] components = {};

  /** The others, 64 to a word, and a list of the words that are not zero. */
  private long[] words = {};

  private int[] listed = {};
  private int listedCount;

  /** A component's bit in {@link #first}, or 0 if it has none. */
  static long firstBit(int id) {
    return id < Long.SIZE ? 1L << id : 0;
  }

  void load(List<Component> all) {
    components = all.toArray(components);
    words = new long[components.length / Long.SIZE + 1];
    listed = new int[words.length];
  }

  void add(int id) {
    int word = id >>> 6;
    if (word == 0) {
      first |= 1L << id;
      return;
    }
    if (words[word] == 0) {
      listed[listedCount++] = word;
    }
    words[word] |= 1L << id;
  }

  /** Evaluates each once, and forgets them. */
  void evaluate() {
    long woken = first;
    first = 0;
    evaluate(0, woken);
    if (listedCount != 0) {
      evaluateOthers();
    }
  }

  private void evaluateOthers() {
    for (int i = 0; i < listedCount; i++) {
      long woken = words[listed[i]];
      words[listed[i]] = 0;
      evaluate(listed[i] * Long.SIZE, woken);
    }
    listedCount = 0;
  }

  private void evaluate(int base, long woken) {
    for (long rest = woken; rest != 0; rest &= rest - 1) {
      components[base + Long.numberOfTrailingZeros(rest)].evaluate();
    }
  }
}
