package org.gluesim.parts.disk;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** An image being saved. Stretches of zeros are skipped, which leaves holes in the file. */
final class SparseCopy {
  static final int CHUNK_BYTES = 256 * 1024;

  private final FileChannel target;
  private final ByteBuffer zeros = ByteBuffer.allocate(CHUNK_BYTES);

  /** Makes the target {@code bytes} long and all zero. */
  SparseCopy(FileChannel target, long bytes) throws IOException {
    this.target = target;
    target.truncate(0);
    overwrite(ByteBuffer.allocate(1), bytes - 1);
  }

  /** Writes at most {@link #CHUNK_BYTES} to a part of the file that is still zero. */
  void write(ByteBuffer chunk, long position) throws IOException {
    if (chunk.mismatch(zeros.limit(chunk.remaining())) >= 0) {
      overwrite(chunk, position);
    }
  }

  void overwrite(ByteBuffer data, long position) throws IOException {
    for (long at = position; data.hasRemaining(); ) {
      at += target.write(data, at);
    }
  }
}
