package org.gluesim.parts.z80;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.TextFiles;

/** A program in the Z80's 64 KB. Memory that the file does not fill is zero. */
final class ProgramImage {
  static final int MEMORY_BYTES = 65_536;

  /** Enough for 64 KB of Intel HEX at one byte a line, in UTF-16. */
  private static final long MAX_FILE_BYTES = 16 << 20;

  private final byte[] memory;
  private final int start;

  ProgramImage(byte[] memory, int start) {
    this.memory = memory;
    this.start = start;
  }

  /**
   * Loads Intel HEX, known by its extension or its first line, or else a raw binary.
   *
   * @param loadAddress where a binary goes, 0 to FFFFh; Intel HEX carries its own addresses
   * @throws NetlistException if the file is unreadable, malformed, empty or too large
   */
  static ProgramImage load(Path file, int loadAddress) {
    Objects.checkIndex(loadAddress, MEMORY_BYTES);
    String text = TextFiles.read(file, MAX_FILE_BYTES);
    String name = file.toString().toLowerCase(Locale.ROOT);
    boolean named = name.endsWith(".hex") || name.endsWith(".ihx") || name.endsWith(".ihex");
    return named || IntelHex.startsLikeOne(text)
        ? IntelHex.parse(file.toString(), text)
        : binary(file, loadAddress);
  }

  private static ProgramImage binary(Path file, int loadAddress) {
    Place place = new Place(file.toString(), 0, 0);
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(file);
    } catch (IOException e) {
      throw new NetlistException(place, "The program cannot be read: " + e.getMessage() + ".");
    }
    int room = MEMORY_BYTES - loadAddress;
    if (bytes.length == 0) {
      throw new NetlistException(place, "The program is empty.");
    }
    if (bytes.length > room) {
      throw new NetlistException(
          place,
          String.format(
              Locale.ROOT,
              "The program is too large: it has %d bytes, and %d fit from %04Xh to the end of the"
                  + " Z80's 64 KB.",
              bytes.length,
              room,
              loadAddress));
    }
    byte[] memory = new byte[MEMORY_BYTES];
    System.arraycopy(bytes, 0, memory, loadAddress, bytes.length);
    return new ProgramImage(memory, loadAddress);
  }

  /** A new copy of the 64 KB, for one run to change. */
  byte[] memory() {
    return memory.clone();
  }

  /** The start address that the file gives, or else the lowest address that it fills. */
  int start() {
    return start;
  }
}
