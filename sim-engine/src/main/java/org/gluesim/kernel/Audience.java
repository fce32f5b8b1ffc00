package org.gluesim.kernel;

import org.jspecify.annotations.Nullable;

/** The reading side of a bus: who reads which bits, when those moved, and whom a change wakes. */
abstract sealed class Audience extends Stamps permits BusLevels {
  final Kernel kernel;

  /** The first of a list. */
  private @Nullable Reader readers;

  int readerCount;

  /** How many readers have any interest. */
  int listening;

  /** Whether it is one net, and each reader has a bit of {@link #listeners} to itself. */
  boolean wire;

  /** For a wire, the components that a change wakes, as bits of {@link Agenda#first}. */
  long listeners;

  Audience(Kernel kernel, int mask) {
    super(mask);
    this.kernel = kernel;
    wire = mask == 1;
  }

  /** Readers come in the order of their components. */
  final void add(Reader reader) {
    wire &= reader.componentBit != 0 && (readers == null || readers.component < reader.component);
    readerCount++;
    reader.neighbour = readers;
    readers = reader;
  }

  /** {@code wanted} is not what the reader has. */
  final void setInterest(Reader reader, long wanted) {
    if (wanted == 0 || reader.interest == 0) {
      listening += wanted == 0 ? -1 : 1;
      listeners ^= reader.componentBit;
    }
    reader.interest = wanted;
  }

  final Stamps stampsOf(int bits) {
    for (Stamps known = this; known != null; known = known.others) {
      if (known.mask == bits) {
        return known;
      }
    }
    Stamps made = new Stamps(bits);
    made.others = others;
    others = made;
    return made;
  }

  final void stampAll(int disturbed, int changed, int arrived, long time) {
    for (Stamps stamps = this; stamps != null; stamps = stamps.others) {
      stamps.stamp(disturbed, changed, arrived, time);
    }
  }

  /** Whether everyone who reads any of {@code among} reads some of {@code bits}. */
  final boolean reachesAllReaders(int bits, int among) {
    for (Stamps partial = others; partial != null; partial = partial.others) {
      if ((partial.mask & among) != 0 && (partial.mask & bits) == 0) {
        return false;
      }
    }
    return bits != 0;
  }

  /** What wakes anyone; see {@link Reader#interest}. */
  final long anyInterest() {

    long any = 0;
    for (Reader reader = readers; reader != null; reader = reader.neighbour) {
      any |= reader.interest;
    }
    return any;
  }

  /** Takes the bits whose level changed, and those whose drivers did. */
  final void wake(int changed, int disturbed) {

    long news = Signal.pack(changed, disturbed);
    for (Reader reader = readers; reader != null; reader = reader.neighbour) {
      if ((reader.interest & news) != 0) {
        kernel.agenda.add(reader.component);
      }
    }
  }
}
