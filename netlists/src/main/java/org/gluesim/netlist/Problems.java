package org.gluesim.netlist;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Collects problems, each once, so that all of a file's errors come in one go. */
@Internal
public final class Problems {
  private final Set<Problem> found = new LinkedHashSet<>();

  public Problems() {}

  public void add(Place place, String message) {
    found.add(new Problem(place, message));
  }

  /** Runs a step, and keeps the problems of a {@link NetlistException} that it throws. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (NetlistException e) {
      found.addAll(e.problems());
    }
  }

  /** The step's result, or the fallback if it throws a {@link NetlistException}. */
  public <T> T attempt(Supplier<T> step, T fallback) {
    try {
      return step.get();
    } catch (NetlistException e) {
      found.addAll(e.problems());
      return fallback;
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new NetlistException(list());
    }
  }

  List<Problem> list() {
    return List.copyOf(found);
  }

  /** An exception for a problem that ends the reading, with those found before it. */
  NetlistException fatal(Place place, String message) {
    add(place, message);
    return new NetlistException(list());
  }
}
