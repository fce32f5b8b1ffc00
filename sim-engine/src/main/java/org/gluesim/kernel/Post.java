package org.gluesim.kernel;

/** One change in a {@link Backlog}'s ring. */
final class Post {
  /** A value is its bits, or one of these. */
  static final int RELEASE = -1;

  static final int UNKNOWN = -2;

  /** Negative until it has been used. */
  long time = -1;

  int value = RELEASE;
  Post next = this;
  Post previous = this;

  /** Grows the ring by one. */
  void insertNext() {
    Post extra = new Post();
    extra.previous = this;
    extra.next = next;
    next.previous = extra;
    next = extra;
  }

  /** As a signal on the pins of {@code mask}. */
  long level(int mask) {
    if (value >= 0) {
      return Signal.of(value, mask);
    }
    return value == RELEASE ? Signal.Z : Signal.spread(mask);
  }

  int valueOr(int released) {
    return value < 0 ? released : value;
  }

  /** Whether it may change any of {@code bits}. */
  boolean moves(int bits) {
    return (value | previous.value) < 0 || ((value ^ previous.value) & bits) != 0;
  }
}
