package org.gluesim.kernel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An output whose changes are known ahead, as a host's are. Unlike an {@link Output} it cancels
 * nothing, so a whole cycle can be posted at once. Posts take effect in the order made.
 */
public final class PostedOutput extends OutputPort {
  /** Null if nothing can notice the output. */
  @Nullable Backlog backlog;

  PostedOutput(Component owner, String[] names) {
    super(owner, names);
  }

  /** Drives a known value after the rise time of {@code arc}, counted from {@code edge}. */
  public void post(int value, long edge, Arc arc) {
    if (backlog != null) {
      backlog.add(value & mask, edge, arc);
    }
  }

  /** Like {@link #post}, but lets go of the pins. */
  public void postRelease(long edge, Arc arc) {
    if (backlog != null) {
      backlog.release(edge, arc);
    }
  }

  /** Like {@link #post}, but drives X. */
  public void postUnknown(long edge, Arc arc) {
    if (backlog != null) {
      backlog.addUnknown(edge, arc);
    }
  }

  @Override
  public long changedAt() {
    if (watched) {
      drivers[0].bus.refresh();
    }
    return changedAt;
  }

  @Override
  void attach(List<Driver> all) {
    super.attach(all);
    boolean mayWait = all.size() == 1 && !kernel.plain && kernel.causes == null;
    backlog = watched ? new Backlog(this, drivers[0], mayWait) : null;
  }
}
