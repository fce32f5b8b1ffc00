package org.gluesim.kernel;

/**
 * Gives a bus the posts that were no event, with the same level, charge and time stamps as if they
 * had been. Only the last few decide those, so it skips the rest.
 */
final class CatchUp {
  /** It is aligned, so port and bus order are the same, and it was alone on its bits. */
  private final Driver driver;

  private final Bus bus;
  private final int mask;

  /** Whether the output ever lets go. */
  boolean releases;

  CatchUp(Driver driver) {
    this.driver = driver;
    bus = driver.bus;
    mask = driver.busMask;
  }

  /** Makes the changes after {@code made} up to {@code last}, which is another and not to come. */
  void make(Post made, Post last, long now) {
    // An edge at this instant needs the level before a change at this instant.
    Post past = last.time == now ? last.previous : last;
    for (Post post = past == made ? made : skip(made, past, now); post != last; ) {
      post = post.next;
      take(post);
      bus.changeUnseen(driver, post.time);
    }
  }

  /** Deals in one go with as many as it can up to {@code last}, and returns how far that is. */
  private Post skip(Post made, Post last, long now) {
    int resting = releases ? bus.restingValue(mask) : 0;
    if (resting >= 0 && made.time >= 0) {
      bus.decayUpTo(last.time);
      int value = last.valueOr(resting);
      for (Stamps stamps = bus; stamps != null; stamps = stamps.others) {
        stampSwing(stamps, made, last, value, resting);
      }
      take(last);
      bus.skipTo(driver, Signal.of(value, mask));
      return last;
    }
    if (endsPulse(made, last) && bus.fades(mask, last.time, now)) {
      bus.skipPulse(driver, last.previous.time, last.time);
      take(last);
      return last;
    }
    return firstThatMatters(made, last).previous;
  }

  /** Whether the last three changes are Z, a value and Z. */
  private static boolean endsPulse(Post made, Post last) {
    Post before = last.previous;
    return last.value == Post.RELEASE
        && before != made
        && before.value != Post.RELEASE
        && before.previous != made
        && before.previous.value == Post.RELEASE;
  }

  /** Stamps the change after which the stamps' bits have stood as they are in {@code value}. */
  private void stampSwing(Stamps stamps, Post made, Post last, int value, int resting) {
    for (Post post = last; post != made; post = post.previous) {
      if (((post.previous.valueOr(resting) ^ value) & stamps.mask & mask) != 0) {
        stamps.stampPast(post.time, post.time, post.time);
        return;
      }
    }
  }

  /**
   * The latest driven value after which, by {@code last}, every reader has seen something else.
   * From there on the changes overwrite every time stamp and charge that earlier ones would set.
   */
  private Post firstThatMatters(Post made, Post last) {
    int newer = Post.RELEASE;
    int differing = 0;
    for (Post post = last; post != made; post = post.previous) {
      if (post.value != Post.RELEASE) {
        differing |= newer == Post.RELEASE ? 0 : (post.value ^ newer) & mask;
        newer = post.value;
        if (bus.reachesAllReaders(differing, mask)) {
          return post;
        }
      }
    }
    return made.next;
  }

  private void take(Post post) {
    long level = post.level(driver.output.mask);
    driver.output.took(level, post.time);
    driver.level = level & driver.onBus;
  }
}
