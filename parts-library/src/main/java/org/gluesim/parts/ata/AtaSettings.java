package org.gluesim.parts.ata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What kind of device it is. A value out of range throws {@link IllegalArgumentException} with a
 * message fit for the user.
 *
 * @param device 0 (master) or 1 (slave)
 * @param otherPresent whether the cable has a second device
 * @param pio the best PIO mode that it reports and accepts
 * @param geometry null to derive it from the disk's size
 */
record AtaSettings(
    int device,
    boolean otherPresent,
    boolean compactFlash,
    int pio,
    String model,
    String serial,
    @Nullable Geometry geometry,
    BusyTimes busy,
    List<InjectedError> errors) {
  static final String DEFAULT_MODEL = "GLUESIM ATA DRIVE";
  static final String DEFAULT_SERIAL = "GS0001";

  /** 64 MB, for a drive that is given no image. */
  static final long DEFAULT_SECTORS = 131_072;

  AtaSettings {
    requireRange("the device number", device, 0, 1);
    requireRange("the PIO mode", pio, 0, 6);
    requireText("the model", model, IdentifyBlock.MODEL_LENGTH);
    requireText("the serial number", serial, IdentifyBlock.SERIAL_LENGTH);
    errors = List.copyOf(errors);
  }

  /**
   * How long BSY stays set, in picoseconds. Zero is allowed.
   *
   * @param command from a command to its first data, or to its end
   * @param sector between blocks of data, and after the last one written
   * @param reset from the moment reset is asserted; BSY also lasts as long as the reset does
   */
  record BusyTimes(long command, long sector, long reset) {
    /** Assumptions: ATA bounds only the reset, by 31 s, and real drives vary widely. */
    static final BusyTimes DEFAULT = new BusyTimes(50_000_000, 20_000_000, 20_000_000);

    BusyTimes {
      if (command < 0 || sector < 0 || reset < 0) {
        throw new IllegalArgumentException("a busy time cannot be negative");
      }
    }
  }

  /** A failure that the drive reports every time a sector is reached or a command is given. */
  record InjectedError(long lba, int commandCode, Outcome outcome) {
    private static final int ANY = -1;

    /** UNC spares writes to the sector, and a write fault spares reads. */
    static InjectedError atSector(long lba, Outcome outcome) {
      requireRange("the LBA of an error", lba, 0, (1 << 28) - 1);
      return new InjectedError(lba, ANY, outcome);
    }

    static InjectedError onCommand(int code, Outcome outcome) {
      requireRange("the command code of an error", code, 0, 0xFF);
      return new InjectedError(ANY, code, outcome);
    }
  }

  static void requireRange(String what, long value, long least, long most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          what + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  private static void requireText(String what, String text, int longest) {
    boolean fits = text.length() <= longest;
    for (int i = 0; i < text.length(); i++) {
      fits &= text.charAt(i) >= ' ' && text.charAt(i) <= '~';
    }
    if (!fits) {
      throw new IllegalArgumentException(
          what + " must be at most " + longest + " printable ASCII characters");
    }
  }
}
