package org.gluesim.parts.xta;

import java.util.Optional;

/** A row of IBM's table of fixed disks, with the figures of 86Box's hdc_xta_ps1.c. */
public record DriveType(int number, int cylinders, int heads, int sectorsPerTrack) {
  static final int LAST = 44;

  /** Cylinders, heads and sectors, from type 0. Types 0 and 15 are reserved. */
  private static final int[][] TABLE = {
    {}, {306, 4, 17}, {615, 4, 17}, {615, 6, 17}, {940, 8, 17},
    {940, 6, 17}, {615, 4, 17}, {462, 8, 17}, {733, 5, 17}, {900, 15, 17},
    {820, 3, 17}, {855, 5, 17}, {855, 7, 17}, {306, 8, 17}, {733, 7, 17},
    {}, {612, 4, 17}, {977, 5, 17}, {977, 7, 17}, {1024, 7, 17},
    {733, 5, 17}, {733, 7, 17}, {733, 5, 17}, {306, 4, 17}, {612, 4, 17},
    {306, 4, 17}, {612, 4, 17}, {698, 7, 17}, {976, 5, 17}, {306, 4, 17},
    {611, 4, 17}, {732, 7, 17}, {1023, 5, 17}, {614, 4, 25}, {775, 2, 27},
    {921, 2, 33}, {402, 4, 26}, {580, 6, 26}, {845, 2, 36}, {769, 3, 36},
    {531, 4, 39}, {577, 2, 36}, {654, 2, 32}, {923, 5, 36}, {531, 8, 39}
  };

  public static Optional<DriveType> of(int number) {
    if (number < 0 || number > LAST || TABLE[number].length == 0) {
      return Optional.empty();
    }
    int[] row = TABLE[number];
    return Optional.of(new DriveType(number, row[0], row[1], row[2]));
  }

  int sectors() {
    return cylinders * heads * sectorsPerTrack;
  }

  /** Sectors count from 1. */
  public int lba(int cylinder, int head, int sector) {
    return (cylinder * heads + head) * sectorsPerTrack + sector - 1;
  }

  public int cylinder(int lba) {
    return lba / sectorsPerTrack / heads;
  }

  public int head(int lba) {
    return lba / sectorsPerTrack % heads;
  }

  public int sector(int lba) {
    return lba % sectorsPerTrack + 1;
  }
}
