package org.gluesim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EventQueueTest {
  /** Events are set, moved and cancelled at random, and a plain map says which is due. */
  @Property(seed = "1", tries = 60)
  void firesEachEventOnceAtTheTimeLastSet(
      @ForAll long seed, @ForAll boolean many, @ForAll @IntRange(min = 1, max = 300) int count) {
    Random random = new Random(seed);
    EventQueue queue = new EventQueue();
    if (many) {
      queue.expectMany();
    }
    List<Integer> fired = new ArrayList<>();
    List<Event> events =
        IntStream.range(0, count).mapToObj(id -> Event.of(() -> fired.add(id))).toList();
    Map<Integer, Long> due = new HashMap<>();
    int spread = random.nextBoolean() ? 5 : 100_000;
    long now = 0;
    for (int step = 0; step < 3000 || !due.isEmpty(); step++) {
      int id = random.nextInt(count);
      int choice = step < 3000 ? random.nextInt(10) : 9;
      if (choice < 6) {
        due.put(id, now + random.nextInt(spread));
        queue.set(events.get(id), due.get(id));
      } else if (choice == 6) {
        due.remove(id);
        queue.cancel(events.get(id));
      } else if (!due.isEmpty()) {
        assertThat(queue.moves()).isTrue();
        while (fired.isEmpty()) {
          now = queue.nextTime();
          queue.fire(now);
        }
        assertThat(now).isEqualTo(Collections.min(due.values()));
        assertThat(due.remove(fired.remove(0))).isEqualTo(now);
      }
    }
    assertThat(queue.moves()).isFalse();
    while (queue.nextTime() != Event.NEVER) {
      queue.fire(queue.nextTime());
    }
    assertThat(fired).isEmpty();
  }
}
