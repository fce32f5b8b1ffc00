package org.gluesim.cli;

import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.bus.Results;
import org.gluesim.parts.disk.Disk;
import org.jspecify.annotations.Nullable;

/** Takes what a run produces besides its report: console text, disk images and a memory dump. */
final class RunProducts implements Results {
  private final Map<String, Path> imageFiles = new LinkedHashMap<>();
  private final Map<String, Disk> disks = new HashMap<>();
  private final @Nullable Path memoryFile;
  private final OutputFiles files;
  private final PrintWriter console;
  private byte[] memory = {};
  private boolean midLine;

  RunProducts(
      Gluesim board,
      List<String> images,
      @Nullable Path memoryFile,
      OutputFiles files,
      PrintWriter console) {
    this.memoryFile = memoryFile;
    this.files = files;
    this.console = console;
    for (String image : images) {
      claimImage(board, image);
    }
    if (memoryFile != null
        && board.board().parts().stream()
            .noneMatch(p -> p.parameters().find("program").isPresent())) {
      throw Main.error("--dump-memory", "only a z80 that runs a \"program\" has memory to dump.");
    }
    files.claim(memoryFile);
  }

  private void claimImage(Gluesim board, String image) {
    String where = "--save-image " + image;
    List<String> drives = board.drives();
    int equals = image.indexOf('=');
    if (equals < 0 || equals == image.length() - 1) {
      throw Main.error(where, "write it as PART=FILE, such as HD=copy.img.");
    }
    String part = image.substring(0, equals);
    if (!drives.contains(part)) {
      throw Main.error(
          where, "the board has no drive \"" + part + "\"." + Names.suggestion(part, drives));
    }
    try {
      Path file = Path.of(image.substring(equals + 1));
      files.claim(file);
      if (imageFiles.put(part, file) != null) {
        throw Main.error(where, part + " is named twice.");
      }
    } catch (InvalidPathException e) {
      throw Main.error(where, "this is no file name: " + e.getReason() + ".");
    }
  }

  /**
   * Shows printable ASCII as it is, and other bytes in hex so that they cannot steer a terminal.
   */
  @Override
  public void console(int data) {
    if (data == '\n' || data == '\t' || (data >= ' ' && data <= '~')) {
      console.print((char) data);
    } else if (data != '\r') {
      console.printf(Locale.ROOT, "\\x%02X", data);
    }
    midLine = data == '\r' ? midLine : data != '\n';
    if (!midLine) {
      console.flush();
    }
  }

  void endConsole() {
    if (midLine) {
      console.println();
    }
  }

  @Override
  public void memory(String part, byte[] bytes) {
    memory = bytes;
  }

  @Override
  public void disk(String part, Disk disk) {
    disks.put(part, disk);
  }

  void save() {
    imageFiles.forEach(
        (part, file) -> files.write(file, Objects.requireNonNull(disks.get(part))::copyTo));
    if (memoryFile != null) {
      files.write(memoryFile, channel -> Channels.newOutputStream(channel).write(memory));
    }
  }
}
