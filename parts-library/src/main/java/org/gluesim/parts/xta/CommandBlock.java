package org.gluesim.parts.xta;

import org.gluesim.parts.host.Hex;

/** The six bytes of a command, decoded. */
record CommandBlock(int code, int cylinder, int head, int sector, int sizeCode, int count) {
  static final int BYTES = 6;
  static final int SIZE_512 = 2;

  private static final int NO_DATA = 0x08;

  /** What the high four bits of the first byte ask for. */
  enum Operation {
    READ,
    VERIFY,
    WRITE,
    SEEK,
    RECALIBRATE,
    FORMAT_TRACK,
    /** Read and write extended, read ID and format disk. */
    NOT_MODELLED,
    INVALID
  }

  /** No source says what a count of 0 means; it is taken as 256. */
  static CommandBlock of(byte[] bytes) {
    return new CommandBlock(
        bytes[0] & 0xFF,
        (bytes[1] & 3) << 8 | (bytes[2] & 0xFF),
        bytes[1] >> 4 & 0xF,
        bytes[3] & 0xFF,
        bytes[4] & 0xFF,
        ((bytes[5] - 1) & 0xFF) + 1);
  }

  Operation operation() {
    return switch (code >> 4) {
      case 0x1 -> (code & NO_DATA) == 0 ? Operation.READ : Operation.VERIFY;
      case 0x2 -> Operation.VERIFY;
      case 0x8 -> Operation.RECALIBRATE;
      case 0x9, 0xA -> Operation.WRITE;
      case 0xE -> Operation.SEEK;
      case 0xF -> Operation.FORMAT_TRACK;
      case 0x3, 0x5, 0xB, 0xD -> Operation.NOT_MODELLED;
      default -> Operation.INVALID;
    };
  }

  String words() {
    String title = operation().name().replace('_', ' ') + " (" + Hex.of(code) + ")";
    String track = "cylinder " + cylinder + ", head " + head;
    return switch (operation()) {
      case READ, VERIFY, WRITE ->
          title
              + ", "
              + count
              + (count == 1 ? " sector" : " sectors")
              + " from "
              + track
              + ", sector "
              + sector;
      case SEEK, FORMAT_TRACK -> title + ", " + track;
      default -> title;
    };
  }
}
