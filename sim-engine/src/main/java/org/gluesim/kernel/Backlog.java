package org.gluesim.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The changes that have been posted to one output and not yet made.
 *
 * <p>Most of a host's edges are memory cycles that the board ignores. Only the first change that
 * someone is awake to is an event. Those before it wait until someone reads the bus.
 */
final class Backlog extends Event {
  /** The ring grows to this size before a full one is a reason to catch up. */
  private static final int ROOM = 64;

  private final PostedOutput output;
  private final Kernel kernel;

  /** The output's first driver. If changes can wait it has no other, and this one is aligned. */
  private final Driver driver;

  private final Bus bus;
  private final int mask;
  private final CatchUp catchUp;

  /** The changes to come are those after {@link #made}, up to {@link #posted}. */
  private Post made = new Post();

  private Post posted = made;
  private int room = 1;

  /** How many there have been. */
  long posts;

  /** The ring is filled with no questions asked until this post's turn. */
  private Post stop = made;

  /**
   * Set if a {@link Playback} shows the changes that are no event. It has got to {@link #shown}.
   */
  private @Nullable Watcher watcher;

  private Post shown = made;

  /** Whether every change is an event. */
  private boolean eager;

  /** Whether another driver is on. Beside one, any post may start or end a fight. */
  private boolean shared = true;

  /** The bits whose changes are events whoever is awake, which follows from the above. */
  private int forced;

  Backlog(PostedOutput output, Driver driver, boolean mayWait) {
    this.output = output;
    this.driver = driver;
    kernel = output.kernel;
    bus = driver.bus;
    mask = driver.busMask;
    catchUp = new CatchUp(driver);
    eager = !(mayWait && bus.adopt(this, driver));
    forced = mask;
  }

  /** A post is always due after the one made before it. */
  void add(int value, long edge, Arc arc) {
    long time = edge + arc.rise;
    posts++;
    Post last = posted;
    Post post = last.next;
    if (post == stop || time <= last.time) {
      addAndCue(value, edge, arc);
    } else {
      post.time = time;
      post.value = value;
      posted = post;
    }
  }

  void release(long edge, Arc arc) {
    catchUp.releases = true;
    add(Post.RELEASE, edge, arc);
  }

  /** An output that drives X is rare, and gives up waiting. */
  void addUnknown(long edge, Arc arc) {
    bus.refresh();
    eager = true;
    forced = mask;
    review();
    add(Post.UNKNOWN, edge, arc);
  }

  private void addAndCue(int value, long edge, Arc arc) {
    if (posted.next == made) {
      makeRoom();
    }
    Post post = posted.next;
    post.time = Math.max(edge + arc.rise, posted.time + 1);
    post.value = value;
    posted = post;
    if (eager) {
      stop = post.next;
      cueEagerly(edge, arc);
    } else if (due != NEVER) {
      stop = made;
    } else {
      cue(post);
    }
  }

  private void cueEagerly(long edge, Arc arc) {
    kernel.queue.set(this, made.next.time);
    if (kernel.causes != null) {
      kernel.causes.scheduled(output, output.mask, posted.time, arc, edge, Timing.RISE);
    }
  }

  private void makeRoom() {
    if (room >= ROOM) {
      bus.refresh();
    }
    if (posted.next == made) {
      posted.insertNext();
      room++;
    }
  }

  boolean isEmpty() {
    return made == posted;
  }

  /** Who cares about the bus has changed. It must be fresh, unless they only care less. */
  void review() {
    if (!isEmpty()) {
      kernel.queue.cancel(this);
      cue(made.next);
    }
  }

  /** Makes an event of the first change from {@code from} on that someone would notice. */
  private void cue(Post from) {
    int noticed = forced | (bus.heard() & mask);
    if (noticed == 0) {
      stop = made;
      bus.staleFrom(from.time);
    } else if (noticed == mask) {
      stop = eager ? posted.next : made;
      kernel.queue.add(this, from.time);
    } else {
      long time = firstChange(from, noticed);
      stop = time == NEVER ? posted.next : made;
      if (time != from.time) {
        bus.staleFrom(from.time);
      }
      kernel.queue.set(this, time);
    }
  }

  private long firstChange(Post from, int bits) {
    for (Post post = from; ; post = post.next) {
      if (post.moves(bits)) {
        return post.time;
      } else if (post == posted) {
        return NEVER;
      }
    }
  }

  /** The bus has been resolved: it has a driver on some bits, and more than one on others. */
  void share(int on, int overlap) {
    boolean beside = (((on & ~Signal.bits(driver.level)) | overlap) & mask) != 0;
    if (beside != shared) {
      shared = beside;
      forced = eager || shared ? mask : watcher == null ? bus.probed & mask : 0;
      review();
    }
  }

  @Override
  void fire(long now) {
    if (made.next.time != now) {
      due = now;
      bus.refresh(now);
      due = NEVER;
    }
    Post post = made.next;
    made = post;
    shown = post;
    if (post == posted) {
      stop = post.next;
    } else {
      cue(post.next);
    }
    output.apply(post.level(output.mask), now);
  }

  /** Makes the changes that are due and are no event. Returns when the next such is due. */
  long drain(long now) {
    if (watcher != null) {
      watcher.catchUp(now);
    }
    long end = now < due ? now : due - 1;
    Post last = posted;
    while (last != made && last.time > end) {
      last = last.previous;
    }
    if (last != made) {
      catchUp.make(made, last, now);
      made = last;
    }
    if (last == posted) {
      stop = last.next; // The next post must tell the bus that it is stale.
      return NEVER;
    }
    return last.next.time < due ? last.next.time : NEVER;
  }

  /** Returns whether it has any changes for a playback to show. */
  boolean playTo(Watcher viewer) {
    watcher = eager || (bus.probed & mask) == 0 ? null : viewer;
    return watcher != null;
  }

  long nextToShow() {
    return shown != posted && shown.next.time < due ? shown.next.time : NEVER;
  }

  void showNext() {
    shown = shown.next;
    Objects.requireNonNull(watcher)
        .changed(shown.time, bus, bus.drivenWith(driver, shown.level(mask)));
  }
}
