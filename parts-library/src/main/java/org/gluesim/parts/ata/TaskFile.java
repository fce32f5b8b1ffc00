package org.gluesim.parts.ata;

/** The registers that carry a command's parameters and results (ATA-3 5.2). */
final class TaskFile {
  // Register numbers: DA2-0, plus 8 under CS1.
  static final int DATA = 0;
  static final int ERROR = 1;
  static final int FEATURES = 1;
  static final int SECTOR_COUNT = 2;
  private static final int SECTOR_NUMBER = 3;
  private static final int CYLINDER_LOW = 4;
  private static final int CYLINDER_HIGH = 5;
  static final int DEVICE_HEAD = 6;
  static final int STATUS = 7;
  static final int COMMAND = 7;
  static final int ALTERNATE_STATUS = 14;
  static final int DEVICE_CONTROL = 14;

  // Status bits.
  static final int BSY = 0x80;
  static final int DRDY = 0x40;
  static final int DF = 0x20;
  static final int DSC = 0x10;
  static final int DRQ = 0x08;
  static final int ERR = 0x01;

  static final long NO_ADDRESS = -1;

  /** As the host wrote them, by register number. */
  private final int[] registers = new int[DEVICE_HEAD + 1];

  int error;

  /** Loads the signature of a healthy ATA device, as after a reset (ATA-3 8.1). */
  void sign() {
    error = 1;
    registers[SECTOR_COUNT] = 1;
    registers[SECTOR_NUMBER] = 1;
    registers[CYLINDER_LOW] = 0;
    registers[CYLINDER_HIGH] = 0;
    registers[DEVICE_HEAD] = 0;
  }

  int get(int register) {
    return registers[register];
  }

  void set(int register, int value) {
    registers[register] = value & 0xFF;
  }

  int device() {
    return (registers[DEVICE_HEAD] >> 4) & 1;
  }

  int head() {
    return registers[DEVICE_HEAD] & 0x0F;
  }

  boolean usesLba() {
    return (registers[DEVICE_HEAD] & 0x40) != 0;
  }

  /** The sectors asked for: 0 means 256. */
  int sectors() {
    return registers[SECTOR_COUNT] == 0 ? 256 : registers[SECTOR_COUNT];
  }

  /** The addressed sector, or {@link #NO_ADDRESS} for a head or sector that no track has. */
  long address(Modes modes) {
    return address(modes, registers[SECTOR_NUMBER]);
  }

  /** The same for SEEK, which in CHS goes to a track and ignores the sector number. */
  long seekAddress(Modes modes) {
    return usesLba() ? address(modes) : address(modes, 1);
  }

  private long address(Modes modes, int sector) {
    int cylinder = registers[CYLINDER_HIGH] << 8 | registers[CYLINDER_LOW];
    if (usesLba()) {
      return (long) head() << 24 | (long) cylinder << 8 | sector;
    }
    if (sector == 0 || sector > modes.sectorsPerTrack || head() >= modes.heads) {
      return NO_ADDRESS;
    }
    return ((long) cylinder * modes.heads + head()) * modes.sectorsPerTrack + sector - 1;
  }

  /** Puts a sector's address in the registers, in the form that the host last chose. */
  void setAddress(long lba, Modes modes) {
    int block = (int) lba;
    if (usesLba()) {
      setAddress(block >> 8, block >> 24, block);
    } else {
      int track = block / modes.sectorsPerTrack;
      setAddress(track / modes.heads, track % modes.heads, block % modes.sectorsPerTrack + 1);
    }
  }

  private void setAddress(int cylinder, int head, int sector) {
    set(SECTOR_NUMBER, sector);
    set(CYLINDER_LOW, cylinder);
    set(CYLINDER_HIGH, cylinder >> 8);
    set(DEVICE_HEAD, (registers[DEVICE_HEAD] & 0xF0) | (head & 0x0F));
  }
}
