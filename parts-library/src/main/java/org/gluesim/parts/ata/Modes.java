package org.gluesim.parts.ata;

/** What the host can set by command, and a reset undoes. */
final class Modes {
  /** The most sectors in a block of READ or WRITE MULTIPLE. An assumption; 16 is common. */
  static final int MAX_MULTIPLE = 16;

  enum Power {
    ACTIVE,
    STANDBY,
    ASLEEP
  }

  final Geometry defaultGeometry;
  private final long diskSectors;
  private final int bestPio;
  private boolean keptOnSoftReset;

  int cylinders;
  int heads;
  int sectorsPerTrack;

  /** Sectors in a block, or 0 while READ and WRITE MULTIPLE are disabled. */
  int multiple;

  int pio;
  boolean eightBit;
  Power power = Power.ACTIVE;

  Modes(AtaSettings settings, long diskSectors) {
    Geometry given = settings.geometry();
    if (given != null && given.sectors() > diskSectors) {
      throw new IllegalArgumentException(
          "the geometry needs " + given.sectors() + " sectors, but the disk has " + diskSectors);
    }
    this.defaultGeometry = given != null ? given : Geometry.of(diskSectors);
    this.diskSectors = diskSectors;
    this.bestPio = settings.pio();
    reset(true);
  }

  /** A software reset restores the defaults too, unless feature 66h said not to. */
  void reset(boolean hardware) {
    if (power == Power.ASLEEP) {
      power = Power.STANDBY;
    }
    if (hardware || !keptOnSoftReset) {
      keptOnSoftReset = false;
      cylinders = defaultGeometry.cylinders();
      heads = defaultGeometry.heads();
      sectorsPerTrack = defaultGeometry.sectorsPerTrack();
      multiple = 0;
      pio = 0;
      eightBit = false;
    }
  }

  long chsSectors() {
    return (long) cylinders * heads * sectorsPerTrack;
  }

  /** INITIALIZE DEVICE PARAMETERS. Like the other setters, returns false if it refuses. */
  boolean setGeometry(int newHeads, int newSectorsPerTrack) {
    if (newSectorsPerTrack == 0) {
      return false;
    }
    heads = newHeads;
    sectorsPerTrack = newSectorsPerTrack;
    cylinders = Geometry.cylindersIn(diskSectors, heads, sectorsPerTrack);
    return true;
  }

  /** SET MULTIPLE MODE. A size that is refused disables the multiple commands. */
  boolean setMultiple(int sectors) {
    boolean supported = sectors <= MAX_MULTIPLE && Integer.bitCount(sectors) <= 1;
    multiple = supported ? sectors : 0;
    return supported;
  }

  /** SET FEATURES (ATA-3 table 16, CompactFlash 3.0 table 52). */
  boolean setFeature(int feature, int sectorCount) {
    switch (feature) {
      case 0x01, 0x81 -> eightBit = feature == 0x01;
      case 0x66, 0xCC -> keptOnSoftReset = feature == 0x66;
      case 0x02, 0x82, 0x55, 0xAA -> {} // write cache and look-ahead: nothing here is cached
      case 0x03 -> {
        return setTransferMode(sectorCount);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** 00h and 01h are the default mode, and 08h + n is PIO mode n. The rest are DMA. */
  private boolean setTransferMode(int value) {
    int mode = value <= 1 ? 0 : value - 8;
    boolean supported = mode >= 0 && mode <= bestPio;
    if (supported) {
      pio = mode;
    }
    return supported;
  }
}
