package org.gluesim.parts.drive;

import org.gluesim.parts.disk.Disk;

/** What a host may know of a drive without using the bus, so as to check what crossed it. */
public interface Drive {
  Disk disk();

  /** Which drive on the cable it is: 0 or 1. */
  int device();

  /** The block that it sends to describe itself. */
  byte[] identity();

  /** The value that it drove in its last read, or -1 if it has not been read. */
  int lastSent();

  /** Moves so many bytes of a transfer without the bus, as zeros if written. For sketches only. */
  default void skipData(int bytes, boolean written) {}

  /** How many accesses to its data register it has seen. */
  long dataAccesses();

  /** Whether it is busy with something that it will finish by itself. */
  default boolean working() {
    return false;
  }
}
