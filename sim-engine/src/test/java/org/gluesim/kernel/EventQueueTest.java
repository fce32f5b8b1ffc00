package org.gluesim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class EventQueueTest {
  /** Backlogs on both sides of the size at which the queue changes its structure. */
  @Property(seed = "1", tries = 60)
  void givesEveryEventBackInTimeOrder(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int backlog) {
    Random random = new Random(seed);
    EventQueue queue = new EventQueue();
    Map<Long, Long> pending = new HashMap<>();
    int spread = random.nextBoolean() ? 5 : 100_000;
    long now = 0;
    for (long word = 0; word < 3000 || !pending.isEmpty(); ) {
      if (word < 3000 && (pending.isEmpty() || random.nextInt(2 * backlog) >= pending.size())) {
        long time = now + random.nextInt(spread);
        queue.add(time, word);
        pending.put(word++, time);
      } else {
        now = Collections.min(pending.values());
        assertThat(queue.nextTime()).isEqualTo(now);
        assertThat(pending.remove(queue.take())).isEqualTo(now);
      }
    }
    assertThat(queue.nextTime()).isEqualTo(EventQueue.EMPTY);
  }
}
