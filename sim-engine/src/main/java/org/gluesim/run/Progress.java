package org.gluesim.run;

/** Hears how long work is getting on. Calls come one at a time, from any thread. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = (done, planned) -> {};

  /** {@code planned} can grow as the work finds more to do. */
  void update(int done, int planned);
}
