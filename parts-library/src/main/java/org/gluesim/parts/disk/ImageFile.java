package org.gluesim.parts.disk;

import com.sun.nio.file.ExtendedOpenOption;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A raw image, mapped read-only. A mapping reads on demand, outlives its file handle and has no
 * position to share, so there is nothing to close or to lock.
 */
final class ImageFile implements Medium {
  /** One mapping holds less than 2 GB, so an image is mapped in windows of 1 GB. */
  private static final int WINDOW_BITS = 30;

  private static final long WINDOW_BYTES = 1L << WINDOW_BITS;

  private final Path path;
  private final long bytes;
  private final ByteBuffer[] windows;

  ImageFile(Path path) throws IOException {
    this.path = path;
    if (!Files.isRegularFile(path)) {
      throw problem(Files.exists(path) ? "is not a regular file" : "does not exist");
    }
    try (FileChannel file = FileChannel.open(path)) {
      bytes = file.size();
      checkSize();
      windows = new ByteBuffer[(int) ((bytes + WINDOW_BYTES - 1) >> WINDOW_BITS)];
      for (int i = 0; i < windows.length; i++) {
        long start = i * WINDOW_BYTES;
        long length = Math.min(WINDOW_BYTES, bytes - start);
        windows[i] = file.map(FileChannel.MapMode.READ_ONLY, start, length);
      }
    } catch (AccessDeniedException e) {
      throw new IOException("disk image " + path + " cannot be read: permission denied", e);
    }
  }

  private void checkSize() throws IOException {
    long largest = Disk.MAX_SECTORS * Disk.SECTOR_BYTES;
    if (bytes == 0) {
      throw problem("is empty (0 bytes); it needs at least one 512-byte sector");
    }
    if (bytes % Disk.SECTOR_BYTES != 0) {
      throw problem("has " + bytes + " bytes, which is not a multiple of the 512-byte sector");
    }
    if (bytes > largest) {
      throw problem("has " + bytes + " bytes; 28-bit addresses reach only " + largest);
    }
  }

  private IOException problem(String cause) {
    return new IOException("disk image " + path + " " + cause);
  }

  @Override
  public long sectors() {
    return bytes / Disk.SECTOR_BYTES;
  }

  @Override
  public void read(long lba, byte[] into) {
    long position = lba * Disk.SECTOR_BYTES;
    int offset = (int) (position & (WINDOW_BYTES - 1));
    windows[(int) (position >> WINDOW_BITS)].get(offset, into, 0, Disk.SECTOR_BYTES);
  }

  /**
   * Java cannot ask where a file's holes are, so they must be read. That is many times faster past
   * the page cache, which not every file system allows.
   */
  @Override
  public void copyTo(SparseCopy copy) throws IOException {
    try {
      copyTo(copy, ExtendedOpenOption.DIRECT);
    } catch (IOException | UnsupportedOperationException e) {
      copyTo(copy, StandardOpenOption.READ); // any other cause will show again
    }
  }

  private void copyTo(SparseCopy copy, OpenOption option) throws IOException {
    int size = SparseCopy.CHUNK_BYTES;
    ByteBuffer chunk = ByteBuffer.allocateDirect(2 * size).alignedSlice(size);
    try (FileChannel file = FileChannel.open(path, option)) {
      for (long position = 0; position < bytes; position += chunk.limit()) {
        if (file.read(chunk.clear().limit(size), position) < 0 || file.size() != bytes) {
          throw problem("changed its size while it was in use");
        }
        copy.write(chunk.flip(), position);
      }
    }
  }
}
