package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.List;

/**
 * The events of a large circuit, which stands in the queue as the first of them. One that was
 * cancelled or moved is passed over when its old time comes.
 */
final class Calendar extends Event {
  private final Chains chains = new Chains();
  private final List<Event> events = new ArrayList<>();

  void add(Event event) {
    if (event.id < 0) {
      event.id = events.size();
      events.add(event);
    }
    chains.add(event.due, event.id);
    due = chains.nextTime();
  }

  @Override
  void fire(long now) {
    Event event = events.get(chains.take());
    due = chains.nextTime();
    if (event.due == now) {
      event.due = NEVER;
      event.fire(now);
    }
  }

  @Override
  boolean moves() {
    return events.stream().anyMatch(event -> event.due != NEVER && event.moves());
  }
}
