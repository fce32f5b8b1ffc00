package org.gluesim.parts.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The sectors that one run has written. They lie in slabs behind a hash table of primitives, so a
 * write creates no object of its own.
 */
final class WrittenSectors {
  private static final int SLAB_SECTORS = 64;

  /** Open addressing. An entry is (LBA + 1) in the high half and a slot in the low; 0 is free. */
  private long[] table = new long[16];

  private byte[][] slabs = new byte[1][];
  private int count;

  /** Returns false, and leaves {@code into} alone, if the sector was never written. */
  boolean read(long lba, byte[] into) {
    long entry = table[indexOf(lba)];
    if (entry != 0) {
      System.arraycopy(slab(entry), offset(entry), into, 0, Disk.SECTOR_BYTES);
    }
    return entry != 0;
  }

  void write(long lba, byte[] from) {
    long entry = table[indexOf(lba)];
    if (entry == 0) {
      makeRoom();
      entry = (lba + 1) << 32 | count++;
      table[indexOf(lba)] = entry;
    }
    System.arraycopy(from, 0, slab(entry), offset(entry), Disk.SECTOR_BYTES);
  }

  void copyTo(SparseCopy copy) throws IOException {
    for (long entry : Arrays.stream(table).filter(e -> e != 0).sorted().toArray()) {
      ByteBuffer sector = ByteBuffer.wrap(slab(entry), offset(entry), Disk.SECTOR_BYTES);
      copy.overwrite(sector, lba(entry) * Disk.SECTOR_BYTES);
    }
  }

  private void makeRoom() {
    if (count % SLAB_SECTORS == 0) {
      int slab = count / SLAB_SECTORS;
      if (slab == slabs.length) {
        slabs = Arrays.copyOf(slabs, 2 * slab);
      }
      slabs[slab] = new byte[SLAB_SECTORS * Disk.SECTOR_BYTES];
    }
    if (2 * count == table.length) {
      long[] old = table;
      table = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          table[indexOf(lba(entry))] = entry;
        }
      }
    }
  }

  /** Where the sector's entry is, or else the free place where it belongs. */
  private int indexOf(long lba) {
    int mask = table.length - 1;
    int index = (int) ((lba * 0x9E3779B97F4A7C15L) >>> 32) & mask;
    while (table[index] != 0 && lba(table[index]) != lba) {
      index = (index + 1) & mask;
    }
    return index;
  }

  private static long lba(long entry) {
    return (entry >>> 32) - 1;
  }

  private byte[] slab(long entry) {
    return slabs[(int) entry / SLAB_SECTORS];
  }

  private static int offset(long entry) {
    return (int) entry % SLAB_SECTORS * Disk.SECTOR_BYTES;
  }
}
