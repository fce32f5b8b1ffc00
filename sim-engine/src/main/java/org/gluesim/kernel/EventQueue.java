package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Events in time order.
 *
 * <p>A board has a handful pending, so they are linked in a sorted list. In a large circuit the
 * list holds only a {@link Calendar}, which stands for all the events in it.
 */
final class EventQueue {
  /** The list ends with an event that is never due. */
  private Event first = Event.of(() -> {});

  private @Nullable Calendar calendar;

  /** Prepares an empty queue for many events at once. */
  void expectMany() {
    calendar = new Calendar();
    first = calendar;
  }

  long nextTime() {
    return first.due;
  }

  /** Moves an event to {@code time}, which may be {@link Event#NEVER}. */
  void set(Event event, long time) {
    if (event.due != time) {
      cancel(event);
      if (time != Event.NEVER) {
        add(event, time);
      }
    }
  }

  /** For an event that is not due. */
  void add(Event event, long time) {
    event.due = time;
    Event before = first;
    if (calendar != null) {
      calendar.add(event);
    } else if (time <= before.due) {
      event.next = before;
      first = event;
    } else {
      while (before.next.due < time) {
        before = before.next;
      }
      event.next = before.next;
      before.next = event;
    }
  }

  void cancel(Event event) {
    if (event.due != Event.NEVER) {
      event.due = Event.NEVER;
      if (calendar == null) {
        unlink(event);
      }
    }
  }

  private void unlink(Event event) {
    if (first == event) {
      first = event.next;
      return;
    }
    Event before = first;
    while (before.next != event) {
      before = before.next;
    }
    before.next = event.next;
  }

  /** Fires an event that is due at {@link #nextTime}. */
  void fire(long now) {
    Event event = first;
    first = event.next;
    event.due = Event.NEVER;
    event.fire(now);
  }

  /** See {@link Event#moves}. */
  boolean moves() {
    if (calendar != null) {
      return calendar.moves();
    }
    Event event = first;
    while (event.due != Event.NEVER && !event.moves()) {
      event = event.next;
    }
    return event.due != Event.NEVER;
  }
}
