package org.gluesim.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gluesim.parts.disk.Disk;

/** The yardstick's Z80 program, run by the {@code gluesim} command as a user would run it. */
final class ReadLoop {
  static final Path SOURCES = Workshop.ROOT.resolve("benchmarks/yardstick");
  static final int SECTORS_PER_COMMAND = 256;

  private static final int BUFFER = 0x8000;
  private static final Pattern T9_MEASURED =
      Pattern.compile("\"t9\",\\s*\"verdict\": \"\\w+\",\\s*\"measured\": (\\d+)");

  private final Workshop workshop;
  private final byte[] image = new byte[SECTORS_PER_COMMAND * Disk.SECTOR_BYTES];

  ReadLoop(Workshop workshop) throws IOException {
    this.workshop = workshop;
    new Random(688).nextBytes(image);
    // Every command reads the same sectors, from LBA 0.
    Files.write(workshop.file("disk.img"), image);
  }

  /** Returns the seconds that the whole process took, having checked its data and its checks. */
  double run(String board, int sectors, String javaOptions, String... more)
      throws IOException, InterruptedException {
    if (sectors % SECTORS_PER_COMMAND != 0 || sectors <= 0 || sectors > 256 * SECTORS_PER_COMMAND) {
      throw new IllegalArgumentException(
          "the read loop takes a multiple of 256 sectors, up to 65536");
    }
    int commands = sectors / SECTORS_PER_COMMAND % 256;
    workshop.run(
        "pasmo",
        "--equ",
        "COMMANDS=" + commands,
        SOURCES.resolve("read_loop.asm").toString(),
        "loop.bin");
    List<String> command =
        new ArrayList<>(
            List.of(
                Workshop.ROOT.resolve("gluesim").toString(),
                "run",
                board,
                "--set",
                "CPU.clock=8MHz",
                "--set",
                "CPU.program=loop.bin",
                "--set",
                "HD.image=disk.img",
                "--json",
                "-",
                "--dump-memory",
                "memory.bin"));
    command.addAll(List.of(more));
    Workshop.Result result =
        workshop.run(Map.of("JAVA_OPTS", javaOptions), command.toArray(String[]::new));
    Matcher measured = T9_MEASURED.matcher(result.output());
    if (!measured.find() || Long.parseLong(measured.group(1)) < sectors * 256L) {
      throw new IllegalStateException("not every access was measured:\n" + result.output());
    }
    byte[] memory = Files.readAllBytes(workshop.file("memory.bin"));
    if (!Arrays.equals(
        memory,
        BUFFER,
        BUFFER + Disk.SECTOR_BYTES,
        image,
        image.length - Disk.SECTOR_BYTES,
        image.length)) {
      throw new IllegalStateException("the last sector did not arrive intact");
    }
    return result.seconds();
  }
}
