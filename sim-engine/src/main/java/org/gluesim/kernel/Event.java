package org.gluesim.kernel;

/** Something that is due at one time or at none. Its owner makes it once and sets it many times. */
abstract class Event {
  static final long NEVER = Long.MAX_VALUE;

  /** Changed through the {@link EventQueue}. It is {@link #NEVER} again by the time it fires. */
  long due = NEVER;

  Event next = this;

  /** Its number in a {@link Calendar}, once it has been in one. */
  int id = -1;

  /** It may change nets and wake components, but evaluates none. */
  abstract void fire(long now);

  /** Whether the board is not at rest while this is due. */
  boolean moves() {
    return true;
  }

  static Event of(Runnable action) {
    return new Event() {
      @Override
      void fire(long now) {
        action.run();
      }
    };
  }
}
