package org.gluesim.parts.disk;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Pseudo-random words, computed from their position. No word equals the one before it, even across
 * sectors, so a latch that keeps its old value always shows.
 */
record SeededPattern(long sectors, long seed) implements Medium {
  private static final int PAIRS_PER_SECTOR = Disk.SECTOR_BYTES / 4;

  @Override
  public void read(long lba, byte[] into) {
    long position = mix(seed) + lba * PAIRS_PER_SECTOR;
    int before = (int) mix(position - 1) >>> 16;
    for (int at = 0; at < Disk.SECTOR_BYTES; at += 4) {
      int pair = (int) mix(position++);
      int first = pair & 0xFFFF;
      int second = pair >>> 16;
      // Only the first of a pair gives way, so a sector does not depend on how the last one ended.
      while (first == before || first == second) {
        first = (first + 0x0101) & 0xFFFF;
      }
      into[at] = (byte) first;
      into[at + 1] = (byte) (first >> 8);
      into[at + 2] = (byte) second;
      into[at + 3] = (byte) (second >> 8);
      before = second;
    }
  }

  @Override
  public void copyTo(SparseCopy copy) throws IOException {
    byte[] sector = new byte[Disk.SECTOR_BYTES];
    ByteBuffer chunk = ByteBuffer.allocate(SparseCopy.CHUNK_BYTES);
    for (long lba = 0; lba < sectors; ) {
      long position = lba * Disk.SECTOR_BYTES;
      chunk.clear();
      while (chunk.hasRemaining() && lba < sectors) {
        read(lba++, sector);
        chunk.put(sector);
      }
      copy.write(chunk.flip(), position);
    }
  }

  /** SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long value) {
    long z = value * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
