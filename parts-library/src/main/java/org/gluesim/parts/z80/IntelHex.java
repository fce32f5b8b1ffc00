package org.gluesim.parts.z80;

import static org.gluesim.parts.z80.ProgramImage.MEMORY_BYTES;

import java.util.HexFormat;
import java.util.Iterator;
import java.util.Locale;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;

/** Reads Intel HEX: record types 00 to 05. Where records overlap, the later one wins. */
final class IntelHex {
  // Where the fields of a record lie, in bytes.
  private static final int COUNT = 0;
  private static final int ADDRESS = 1;
  private static final int TYPE = 3;
  private static final int DATA = 4;

  /** The bytes of a record with no data. */
  private static final int FRAME = 5;

  /** CP/M ends a text file with Ctrl-Z, and leaves anything after it. */
  private static final char END_OF_TEXT = 0x1A;

  private final String file;
  private final byte[] memory = new byte[MEMORY_BYTES];
  private int lowest = MEMORY_BYTES;
  private int start = -1;
  private long base;

  private int lineNumber;
  private String line = "";
  private int colon;

  private IntelHex(String file) {
    this.file = file;
  }

  /** A colon alone proves nothing: it is also the opcode of LD A,(nn). */
  static boolean startsLikeOne(String text) {
    String rest = text.stripLeading();
    int length = 0;
    while (length < rest.length() && rest.charAt(length) >= ' ' && rest.charAt(length) <= '~') {
      length++;
    }
    return rest.startsWith(":")
        && length > 2 * FRAME
        && (length == rest.length() || Character.isWhitespace(rest.charAt(length)));
  }

  static ProgramImage parse(String file, String text) {
    int end = text.indexOf(END_OF_TEXT);
    return new IntelHex(file).read((end < 0 ? text : text.substring(0, end)).lines().iterator());
  }

  private ProgramImage read(Iterator<String> lines) {
    boolean ended = false;
    while (!ended && lines.hasNext()) {
      lineNumber++;
      line = lines.next().stripTrailing();
      if (!line.isEmpty()) {
        checkRecord();
        ended = applyRecord();
      }
    }
    if (lowest == MEMORY_BYTES) {
      throw new NetlistException(
          new Place(file, 0, 0), "The program is empty: the Intel HEX file has no data.");
    }
    return new ProgramImage(memory, start >= 0 ? start : lowest);
  }

  private void checkRecord() {
    colon = line.length() - line.stripLeading().length();
    if (line.charAt(colon) != ':') {
      throw problem(colon, "An Intel HEX record starts with ':', not with " + shown(colon) + ".");
    }
    for (int i = colon + 1; i < line.length(); i++) {
      if (!HexFormat.isHexDigit(line.charAt(i))) {
        throw problem(i, shown(i) + " is not a hexadecimal digit.");
      }
    }
    int digits = line.length() - colon - 1;
    int length = FRAME + (digits < 2 ? 0 : field(COUNT, 1));
    if (digits != 2 * length) {
      throw fieldProblem(
          COUNT, "The record has %d digits, but its byte count calls for %d.", digits, 2 * length);
    }
    int sum = 0;
    for (int i = 0; i < length - 1; i++) {
      sum += field(i, 1);
    }
    int written = field(length - 1, 1);
    if (written != (-sum & 0xFF)) {
      throw fieldProblem(
          length - 1,
          "Bad checksum: the record says %02X, but its bytes give %02X.",
          written,
          -sum & 0xFF);
    }
  }

  /** Returns whether this is the end record. */
  private boolean applyRecord() {
    int type = field(TYPE, 1);
    switch (type) {
      case 0 -> store();
      case 1 -> {
        // The 8-bit form of the format puts the start address here.
        if (start < 0 && field(ADDRESS, 2) != 0) {
          start = field(ADDRESS, 2);
        }
      }
      case 2 -> base = value(2) << 4;
      case 3 -> setStart((value(4) >> 16 << 4) + (value(4) & 0xFFFF));
      case 4 -> base = value(2) << 16;
      case 5 -> setStart(value(4));
      default ->
          throw fieldProblem(TYPE, "Record type %02X is unknown; the types are 00 to 05.", type);
    }
    return type == 1;
  }

  private void store() {
    int count = field(COUNT, 1);
    long address = base + field(ADDRESS, 2);
    if (count == 0) {
      return;
    }
    if (address + count > MEMORY_BYTES) {
      throw fieldProblem(
          ADDRESS,
          "The program is too large: this record reaches %Xh, past the end of the Z80's 64 KB.",
          address + count - 1);
    }
    for (int i = 0; i < count; i++) {
      memory[(int) address + i] = (byte) field(DATA + i, 1);
    }
    lowest = Math.min(lowest, (int) address);
  }

  private void setStart(long address) {
    if (address >= MEMORY_BYTES) {
      throw fieldProblem(
          DATA, "The start address %Xh is past the end of the Z80's 64 KB.", address);
    }
    start = (int) address;
  }

  /** The data of a record that must hold one number of this many bytes. */
  private long value(int bytes) {
    int count = field(COUNT, 1);
    if (count != bytes) {
      throw fieldProblem(COUNT, "A record of this type has %d data bytes, not %d.", bytes, count);
    }
    return Integer.toUnsignedLong(field(DATA, bytes));
  }

  private int field(int position, int bytes) {
    return HexFormat.fromHexDigits(line, index(position), index(position + bytes));
  }

  private int index(int position) {
    return colon + 1 + 2 * position;
  }

  private String shown(int index) {
    char c = line.charAt(index);
    return c >= ' ' && c <= '~' ? "'" + c + "'" : String.format(Locale.ROOT, "U+%04X", (int) c);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a new dependency
  private NetlistException fieldProblem(int position, String format, Object... values) {
    return problem(index(position), String.format(Locale.ROOT, format, values));
  }

  private NetlistException problem(int index, String message) {
    return new NetlistException(new Place(file, lineNumber, index + 1), message);
  }
}
