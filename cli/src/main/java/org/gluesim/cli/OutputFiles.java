package org.gluesim.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.gluesim.netlist.NetlistException;
import org.jspecify.annotations.Nullable;

/**
 * The files that one command writes. None may be an input, and each is written whole or not at all.
 */
final class OutputFiles {
  private static final Path STANDARD_OUTPUT = Path.of("-");
  private static final Path DEVICES = Path.of("/dev");
  private static final int MAX_LINKS = 40;

  private final List<Path> inputs;
  private final PrintWriter out;
  private final List<Path> claimed = new ArrayList<>();

  /** Writes a file's bytes. */
  @FunctionalInterface
  interface Bytes {
    void writeTo(FileChannel channel) throws IOException;
  }

  /** Writes a file's text. */
  @FunctionalInterface
  interface Text {
    void writeTo(Writer writer) throws IOException;
  }

  OutputFiles(List<Path> inputs, PrintWriter out) {
    this.inputs = inputs;
    this.out = out;
  }

  /** Whether an output was sent to "-", so that nothing else may go to standard output. */
  boolean usesStandardOutput() {
    return claimed.contains(STANDARD_OUTPUT);
  }

  /** Checks a text output, which may be "-", before the work that it would waste. Null is none. */
  void claimText(@Nullable Path file) {
    if (!STANDARD_OUTPUT.equals(file)) {
      claim(file);
    } else if (usesStandardOutput()) {
      throw Main.error("-", "only one output can go to standard output.");
    } else {
      claimed.add(STANDARD_OUTPUT);
    }
  }

  /** Checks an output before the work that it would waste. Null is none. */
  void claim(@Nullable Path file) {
    if (file == null || isDevice(file)) {
      return;
    }
    try {
      Path real = resolve(file);
      Path folder = real.getParent();
      if (file.equals(STANDARD_OUTPUT) || Files.isDirectory(real) || folder == null) {
        throw error(file, "cannot be written: give the name of a file.");
      } else if (!Files.isWritable(folder) || (Files.exists(real) && !Files.isWritable(real))) {
        throw new AccessDeniedException(file.toString());
      }
      for (Path input : inputs) {
        if (Files.exists(real) && Files.isSameFile(input, real)) {
          throw error(file, "is an input, and gluesim never overwrites one. Choose another name.");
        }
      }
      if (claimed.contains(real)) {
        throw error(file, "is the name of two outputs.");
      }
      claimed.add(real);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  void writeText(Path file, Text text) {
    if (file.equals(STANDARD_OUTPUT)) {
      try {
        text.writeTo(out);
      } catch (IOException e) {
        throw failure(file, e);
      }
      return;
    }
    write(
        file,
        channel -> {
          Writer writer =
              new BufferedWriter(
                  new OutputStreamWriter(
                      Channels.newOutputStream(channel), StandardCharsets.UTF_8));
          text.writeTo(writer);
          writer.flush();
        });
  }

  /** Writes beside the file and then renames, so that a failure or Ctrl-C leaves the old one. */
  void write(Path file, Bytes bytes) {
    try {
      if (isDevice(file)) {
        try (FileChannel channel =
            FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
          bytes.writeTo(channel);
        }
        return;
      }
      Path real = resolve(file);
      Path partial =
          real.resolveSibling(".gluesim-" + Long.toHexString(System.nanoTime()) + ".part");
      try (OnInterrupt cleanUp = new OnInterrupt(() -> partial.toFile().delete())) {
        try (FileChannel channel =
            FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          bytes.writeTo(channel);
        }
        cleanUp.unlessInterrupted(() -> Files.move(partial, real, StandardCopyOption.ATOMIC_MOVE));
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw failure(file, e);
    } catch (UncheckedIOException e) {
      throw failure(file, e.getCause());
    }
  }

  /** Pipes, terminals and the like cannot be renamed over, and are simply written to. */
  static boolean isDevice(Path file) {
    return Files.exists(file)
        && !Files.isDirectory(file)
        && (!Files.isRegularFile(file) || DEVICES.equals(file.toAbsolutePath().getParent()));
  }

  /** Follows symbolic links, also to a file that is not there yet. */
  private static Path resolve(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(path) && links < MAX_LINKS; links++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
  }

  static NetlistException failure(Path file, @Nullable IOException cause) {
    String why = cause == null ? "" : String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      why = "its folder does not exist";
    } else if (cause instanceof AccessDeniedException) {
      why = "permission denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      why = system.getReason();
    }
    return error(file, "cannot be written: " + why + ".");
  }

  private static NetlistException error(Path file, String message) {
    return Main.error(file.toString(), message);
  }
}
