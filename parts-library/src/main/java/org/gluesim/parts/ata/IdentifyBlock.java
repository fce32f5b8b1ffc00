package org.gluesim.parts.ata;

import java.util.Arrays;

/** The answer to IDENTIFY DEVICE (ATA-3 table 9, CompactFlash 3.0 table 47), low bytes first. */
final class IdentifyBlock {
  static final int MODEL_LENGTH = 40;
  static final int SERIAL_LENGTH = 20;

  private static final String FIRMWARE = "1.0";

  /** t0 of PIO modes 0 to 4, in nanoseconds. Faster modes are told in word 163 alone. */
  private static final int[] CYCLE_NS = {600, 383, 240, 180, 120};

  private IdentifyBlock() {}

  static void fill(byte[] block, AtaSettings settings, Modes modes, long diskSectors) {
    Arrays.fill(block, (byte) 0);
    boolean card = settings.compactFlash();
    int pio = settings.pio();
    // The count has 28 bits too, so the last sector of the largest disk goes untold.
    int sectors = (int) Math.min(diskSectors, 0x0FFF_FFFF);

    word(block, 0, card ? 0x848A : 0x0040);
    word(block, 1, modes.defaultGeometry.cylinders());
    word(block, 3, modes.defaultGeometry.heads());
    word(block, 6, modes.defaultGeometry.sectorsPerTrack());
    if (card) {
      word(block, 7, sectors >> 16);
      word(block, 8, sectors);
    }
    String serial = settings.serial();
    text(block, 10, SERIAL_LENGTH, serial, card ? SERIAL_LENGTH - serial.length() : 0);
    text(block, 23, 8, FIRMWARE, 0);
    text(block, 27, MODEL_LENGTH, settings.model(), 0);
    word(block, 47, 0x8000 | Modes.MAX_MULTIPLE);
    word(block, 49, pio >= 3 ? 0x0E00 : 0x0200); // LBA, and IORDY where the mode requires it
    word(block, 51, Math.min(pio, 2) << 8);
    word(block, 53, 0x0003); // words 54-58 and 64-70 are valid
    word(block, 54, modes.cylinders);
    word(block, 55, modes.heads);
    word(block, 56, modes.sectorsPerTrack);
    doubleWord(block, 57, (int) modes.chsSectors());
    word(block, 59, 0x0100 | modes.multiple);
    doubleWord(block, 60, sectors);
    word(block, 64, pio >= 4 ? 3 : pio == 3 ? 1 : 0);
    word(block, 67, CYCLE_NS[Math.min(pio, 4)]);
    word(block, 68, CYCLE_NS[Math.min(pio, 4)]);
    if (card || pio > 4) {
      word(block, 163, Math.max(modes.pio - 4, 0) << 6 | Math.max(pio - 4, 0));
    }
  }

  private static void word(byte[] block, int word, int value) {
    block[2 * word] = (byte) value;
    block[2 * word + 1] = (byte) (value >> 8);
  }

  private static void doubleWord(byte[] block, int word, int value) {
    word(block, word, value);
    word(block, word + 1, value >> 16);
  }

  /** Text is padded with spaces, and the first character of each pair is the high byte. */
  private static void text(byte[] block, int word, int length, String text, int indent) {
    Arrays.fill(block, 2 * word, 2 * word + length, (byte) ' ');
    for (int i = 0; i < text.length(); i++) {
      block[2 * word + ((indent + i) ^ 1)] = (byte) text.charAt(i);
    }
  }
}
