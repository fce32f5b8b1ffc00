package org.gluesim.parts.disk;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A disk of 512-byte sectors. Writes stay in memory; the image behind it is never changed.
 *
 * <p>A disk holds no file open. One that is being written belongs to one thread: {@link #fresh}
 * gives each run its own.
 */
public final class Disk {
  public static final int SECTOR_BYTES = 512;

  /** As many as a 28-bit address reaches. */
  public static final long MAX_SECTORS = 1L << 28;

  private final Medium medium;
  private final WrittenSectors written = new WrittenSectors();

  private Disk(Medium medium) {
    this.medium = medium;
  }

  /** A disk of pseudo-random words, each different from its neighbours. */
  public static Disk pattern(long sectors, long seed) {
    if (sectors < 1 || sectors > MAX_SECTORS) {
      throw new IllegalArgumentException(
          "a disk has 1 to " + MAX_SECTORS + " sectors, not " + sectors);
    }
    return new Disk(new SeededPattern(sectors, seed));
  }

  /**
   * A disk that reads a raw image on demand.
   *
   * @throws IOException with a message fit for the user, if the file is no usable image
   */
  public static Disk open(Path image) throws IOException {
    return new Disk(new ImageFile(image));
  }

  /** The same image or pattern with nothing written to it. Any thread may call this. */
  public Disk fresh() {
    return new Disk(medium);
  }

  public long sectors() {
    return medium.sectors();
  }

  /** Fills the first 512 bytes of {@code into}. */
  public void read(long lba, byte[] into) {
    if (!written.read(Objects.checkIndex(lba, sectors()), into)) {
      medium.read(lba, into);
    }
  }

  /** Stores the first 512 bytes of {@code from}. */
  public void write(long lba, byte[] from) {
    written.write(Objects.checkIndex(lba, sectors()), from);
  }

  /** Replaces the content of {@code target} by this disk, with holes where it is zero. */
  public void copyTo(FileChannel target) throws IOException {
    SparseCopy copy = new SparseCopy(target, sectors() * SECTOR_BYTES);
    medium.copyTo(copy);
    written.copyTo(copy);
  }
}
