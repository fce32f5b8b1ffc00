package org.gluesim.kernel;

import java.util.Arrays;

/**
 * Events in time order, each a time and one word.
 *
 * <p>A board has a handful pending, and most new ones are the latest, so they go in a short sorted
 * array where adding walks in from the late end. Only large circuits overflow into the heap.
 */
final class EventQueue {
  static final long EMPTY = Long.MAX_VALUE;

  private static final int NEAR_EVENTS = 32;
  private static final int NEAR_ROOM = 1024;

  /** Time and word in turn from {@link #head} to {@link #tail}, where a sentinel stands. */
  private final long[] near = new long[NEAR_ROOM + 2];

  private int head;
  private int tail;

  /** A binary heap of the same pairs. */
  private long[] heap = new long[64];

  private int heapEnd;
  private long heapFirst = EMPTY;
  private long first = EMPTY;

  EventQueue() {
    near[0] = EMPTY;
  }

  long nextTime() {
    return first;
  }

  void add(long time, long word) {
    first = time < first ? time : first;
    if (tail - head >= 2 * NEAR_EVENTS) {
      addToHeap(time, word);
      return;
    }
    long[] events = near;
    if (tail == NEAR_ROOM) {
      System.arraycopy(events, head, events, 0, tail - head);
      tail -= head;
      head = 0;
    }
    int at = tail;
    for (; at > head && events[at - 2] > time; at -= 2) {
      events[at] = events[at - 2];
      events[at + 1] = events[at - 1];
    }
    events[at] = time;
    events[at + 1] = word;
    tail += 2;
    events[tail] = EMPTY;
  }

  /** Removes an event at {@link #nextTime} and returns its word. */
  long take() {
    long word;
    if (first == heapFirst) {
      word = takeFromHeap();
    } else {
      word = near[head + 1];
      head += 2;
    }
    first = near[head] < heapFirst ? near[head] : heapFirst;
    return word;
  }

  private void addToHeap(long time, long word) {
    if (heapEnd == heap.length) {
      heap = Arrays.copyOf(heap, 2 * heapEnd);
    }
    int at = heapEnd;
    heapEnd += 2;
    while (at > 0) {
      int parent = (at - 2) >> 2 << 1;
      if (heap[parent] <= time) {
        break;
      }
      heap[at] = heap[parent];
      heap[at + 1] = heap[parent + 1];
      at = parent;
    }
    heap[at] = time;
    heap[at + 1] = word;
    heapFirst = heap[0];
  }

  private long takeFromHeap() {
    long taken = heap[1];
    heapEnd -= 2;
    long time = heap[heapEnd];
    long word = heap[heapEnd + 1];
    int at = 0;
    for (int child = 2; child < heapEnd; child = 2 * at + 2) {
      if (child + 2 < heapEnd && heap[child + 2] < heap[child]) {
        child += 2;
      }
      if (heap[child] >= time) {
        break;
      }
      heap[at] = heap[child];
      heap[at + 1] = heap[child + 1];
      at = child;
    }
    heap[at] = time;
    heap[at + 1] = word;
    heapFirst = heapEnd == 0 ? EMPTY : heap[0];
    return taken;
  }
}
