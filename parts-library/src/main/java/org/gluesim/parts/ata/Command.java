package org.gluesim.parts.ata;

/** The commands that the device knows (ATA-3 clause 7; FLUSH CACHE from CompactFlash 3.0). */
enum Command {
  RECALIBRATE,
  READ_SECTORS,
  WRITE_SECTORS,
  READ_VERIFY_SECTORS,
  SEEK,
  EXECUTE_DEVICE_DIAGNOSTIC,
  INITIALIZE_DEVICE_PARAMETERS,
  READ_MULTIPLE,
  WRITE_MULTIPLE,
  SET_MULTIPLE_MODE,
  STANDBY_IMMEDIATE,
  IDLE_IMMEDIATE,
  STANDBY,
  IDLE,
  CHECK_POWER_MODE,
  SLEEP,
  FLUSH_CACHE,
  IDENTIFY_DEVICE,
  SET_FEATURES,
  UNSUPPORTED;

  private final String title = name().replace('_', ' ');

  static Command of(int code) {
    return switch (code) {
      case 0x20, 0x21 -> READ_SECTORS;
      case 0x30, 0x31 -> WRITE_SECTORS;
      case 0x40, 0x41 -> READ_VERIFY_SECTORS;
      case 0x90 -> EXECUTE_DEVICE_DIAGNOSTIC;
      case 0x91 -> INITIALIZE_DEVICE_PARAMETERS;
      case 0xC4 -> READ_MULTIPLE;
      case 0xC5 -> WRITE_MULTIPLE;
      case 0xC6 -> SET_MULTIPLE_MODE;
      case 0xE0, 0x94 -> STANDBY_IMMEDIATE;
      case 0xE1, 0x95 -> IDLE_IMMEDIATE;
      case 0xE2, 0x96 -> STANDBY;
      case 0xE3, 0x97 -> IDLE;
      case 0xE5, 0x98 -> CHECK_POWER_MODE;
      case 0xE6, 0x99 -> SLEEP;
      case 0xE7 -> FLUSH_CACHE;
      case 0xEC -> IDENTIFY_DEVICE;
      case 0xEF -> SET_FEATURES;
      // The low half of these two once gave a step rate, and old drivers still send one.
      default -> code >> 4 == 0x1 ? RECALIBRATE : code >> 4 == 0x7 ? SEEK : UNSUPPORTED;
    };
  }

  /** The name in the standard, such as "READ SECTORS". */
  String title() {
    return title;
  }

  boolean sendsData() {
    return this == READ_SECTORS || this == READ_MULTIPLE || this == IDENTIFY_DEVICE;
  }

  boolean takesData() {
    return this == WRITE_SECTORS || this == WRITE_MULTIPLE;
  }
}
