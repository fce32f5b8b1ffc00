package org.gluesim.parts.disk;

import java.io.IOException;

/** What a disk holds before a run. It never changes, so any number of threads may read it. */
interface Medium {
  long sectors();

  void read(long lba, byte[] into);

  /** Writes every sector to its place in the copy. */
  void copyTo(SparseCopy copy) throws IOException;
}
