package org.gluesim.parts.bus;

import org.gluesim.parts.disk.Disk;

/** A run service that takes what parts produce. */
public interface Results {
  /** A byte that a program wrote to its console port. */
  default void console(int data) {}

  /** A host's memory when the run ended. */
  default void memory(String part, byte[] bytes) {}

  /** A drive's sectors when the run ended, with everything written to them. */
  default void disk(String part, Disk disk) {}
}
