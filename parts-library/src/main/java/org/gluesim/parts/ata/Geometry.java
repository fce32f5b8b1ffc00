package org.gluesim.parts.ata;

/** How cylinder, head and sector numbers map to the disk. */
record Geometry(int cylinders, int heads, int sectorsPerTrack) {
  /** 16383 x 16 x 63: larger drives report this much by CHS, and the rest by LBA only. */
  private static final long CHS_LIMIT = 16_514_064;

  static final int MAX_CYLINDERS = 65_535;

  Geometry {
    AtaSettings.requireRange("cylinders", cylinders, 1, MAX_CYLINDERS);
    AtaSettings.requireRange("heads", heads, 1, 16);
    AtaSettings.requireRange("sectors per track", sectorsPerTrack, 1, 255);
  }

  /** The customary 16 heads and 63 sectors, or fewer if the disk is smaller than that cylinder. */
  static Geometry of(long sectors) {
    int sectorsPerTrack = (int) Math.min(63, sectors);
    int heads = (int) Math.min(16, sectors / sectorsPerTrack);
    return new Geometry(cylindersIn(sectors, heads, sectorsPerTrack), heads, sectorsPerTrack);
  }

  static int cylindersIn(long sectors, int heads, int sectorsPerTrack) {
    return (int) Math.min(MAX_CYLINDERS, Math.min(sectors, CHS_LIMIT) / heads / sectorsPerTrack);
  }

  long sectors() {
    return (long) cylinders * heads * sectorsPerTrack;
  }
}
