package org.gluesim.parts.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import com.sun.management.UnixOperatingSystemMXBean;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  @TempDir Path folder;

  @Test
  void patternNeverRepeatsAWordOrASectorAndTakesEveryValue() {
    // Two million words: chance alone would give some thirty equal neighbours.
    Disk disk = Disk.pattern(8192, 1);
    Set<ByteBuffer> sectors = new HashSet<>();
    BitSet values = new BitSet();
    int repeats = 0;
    int before = -1;
    for (int lba = 0; lba < disk.sectors(); lba++) {
      ByteBuffer sector = ByteBuffer.wrap(sector(disk, lba));
      sectors.add(sector);
      for (int at = 0; at < 512; at += 2) {
        int word = sector.getChar(at);
        values.set(word);
        repeats += word == before ? 1 : 0;
        before = word;
      }
    }
    assertThat(repeats).isZero();
    assertThat(sectors.size()).isEqualTo(8192);
    assertThat(values.cardinality()).isEqualTo(65_536);
  }

  @Test
  void patternDependsOnTheSeedAlone() {
    assertThat(sector(Disk.pattern(9, 1), 3))
        .isEqualTo(sector(Disk.pattern(99, 1), 3))
        .isNotEqualTo(sector(Disk.pattern(9, 2), 3));
  }

  @Test
  void refusesSectorsThatDoNotExist() {
    assertThatThrownBy(() -> Disk.pattern(0, 1)).hasMessageContaining("1 to 268435456 sectors");
    assertThatThrownBy(() -> sector(Disk.pattern(4, 1), 4))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> Disk.pattern(4, 1).write(-1, filled(0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void parallelViewsAreIndependentAndTheImageIsUnchanged() throws IOException {
    Path image = Files.write(folder.resolve("a.img"), filled(7));
    Disk disk = Disk.open(image);
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            run -> {
              Disk view = disk.fresh();
              assertThat(sector(view, 0)).isEqualTo(filled(7));
              view.write(0, filled(run));
              assertThat(sector(view, 0)).isEqualTo(filled(run));
            });
    assertThat(image).hasBinaryContent(filled(7));
  }

  @Test
  void holdsNoFileOpen() throws IOException {
    assumeTrue(
        ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean,
        "open files are counted only on Unix");
    var system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    Path image = Files.write(folder.resolve("a.img"), filled(7));
    long before = system.getOpenFileDescriptorCount();
    Disk[] disks = new Disk[200];
    for (int i = 0; i < disks.length; i++) {
      disks[i] = Disk.open(image).fresh();
      assertThat(sector(disks[i], 0)).isEqualTo(filled(7));
    }
    assertThat(system.getOpenFileDescriptorCount()).isLessThan(before + 20);
  }

  @Test
  void writing32MegabytesAllocatesLittleMore() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Disk disk = Disk.pattern(Disk.MAX_SECTORS, 1);
    ByteBuffer data = ByteBuffer.allocate(512);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 65_536; i++) {
      disk.write(i * 4096L, data.putInt(508, i).array());
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(36L << 20);
    int wrong = 0;
    for (int i = 0; i < 65_536; i++) {
      disk.read(i * 4096L, data.array());
      wrong += data.getInt(508) == i ? 0 : 1;
    }
    assertThat(wrong).isZero();
  }

  @Test
  void readsTheEndOfTheLargestImage() throws IOException {
    Path image = sparse(1L << 37);
    try (var file = new RandomAccessFile(image.toFile(), "rw")) {
      file.seek((1L << 37) - 512);
      file.write(filled(9));
    }
    Disk disk = Disk.open(image);
    assertThat(disk.sectors()).isEqualTo(1L << 28);
    assertThat(sector(disk, (1L << 28) - 1)).isEqualTo(filled(9));
    assertThat(sector(disk, (1L << 28) - 2)).isEqualTo(filled(0));
  }

  @Test
  void saysWhatIsWrongWithAnImage() throws IOException {
    assertRefused(folder.resolve("none.img"), "does not exist");
    assertRefused(folder, "not a regular file");
    assertRefused(sparse(0), "is empty");
    assertRefused(sparse(513), "513 bytes, which is not a multiple of the 512-byte sector");
    assertRefused(sparse((1L << 37) + 512), "137438953984 bytes; 28-bit");
  }

  @Test
  void copyHoldsTheImageAndItsChanges() throws IOException {
    byte[] expected = new byte[2001 * 512];
    byte[] noise = new byte[3000];
    new Random(1).nextBytes(noise);
    System.arraycopy(noise, 0, expected, 0, noise.length);
    System.arraycopy(noise, 0, expected, 600_000, noise.length);
    Disk disk = Disk.open(Files.write(folder.resolve("a.img"), expected));
    disk.write(1, filled(0));
    disk.write(700, filled(4));
    disk.write(700, filled(5));
    Arrays.fill(expected, 512, 1024, (byte) 0);
    Arrays.fill(expected, 700 * 512, 701 * 512, (byte) 5);
    assertThat(Arrays.mismatch(Files.readAllBytes(save(disk)), expected)).isEqualTo(-1);
  }

  @Test
  void copyOfAPatternReadsBackTheSame() throws IOException {
    Disk disk = Disk.pattern(600, 3);
    disk.write(599, filled(1));
    Disk copy = Disk.open(save(disk));
    assertThat(copy.sectors()).isEqualTo(600);
    for (int lba = 0; lba < 600; lba++) {
      assertThat(sector(copy, lba)).isEqualTo(sector(disk, lba));
    }
  }

  @Test
  void willNotCopyAnImageThatHasShrunk() throws IOException {
    Disk disk = Disk.open(sparse(1024));
    Files.write(folder.resolve("1024.img"), filled(1));
    assertThatIOException().isThrownBy(() -> save(disk)).withMessageContaining("changed its size");
  }

  /** Saves over a longer file of other bytes, none of which may survive. */
  private Path save(Disk disk) throws IOException {
    byte[] old = new byte[2 << 20];
    Arrays.fill(old, (byte) 0xEE);
    Path copy = Files.write(folder.resolve("copy.img"), old);
    try (FileChannel channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
      disk.copyTo(channel);
    }
    return copy;
  }

  private static void assertRefused(Path image, String cause) {
    assertThatIOException()
        .isThrownBy(() -> Disk.open(image))
        .withMessageContainingAll(image.toString(), cause);
  }

  private Path sparse(long bytes) throws IOException {
    Path path = folder.resolve(bytes + ".img");
    try (var file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(bytes);
    }
    return path;
  }

  private static byte[] sector(Disk disk, long lba) {
    byte[] sector = new byte[512];
    disk.read(lba, sector);
    return sector;
  }

  private static byte[] filled(int value) {
    byte[] sector = new byte[512];
    Arrays.fill(sector, (byte) value);
    return sector;
  }
}
