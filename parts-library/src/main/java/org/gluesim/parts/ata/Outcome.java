package org.gluesim.parts.ata;

/** How a command ends, and the bits that say so (ATA-3 5.2; BBK from CompactFlash 3.0). */
enum Outcome {
  OK(0, 0, "ok"),
  UNC(TaskFile.ERR, 0x40, "uncorrectable data error (UNC)"),
  IDNF(TaskFile.ERR, 0x10, "sector not found (IDNF)"),
  ABRT(TaskFile.ERR, 0x04, "aborted (ABRT)"),
  AMNF(TaskFile.ERR, 0x01, "address mark not found (AMNF)"),
  BBK(TaskFile.ERR, 0x80, "bad block (BBK)"),
  WRITE_FAULT(TaskFile.ERR | TaskFile.DF, 0x04, "write fault (DF)"),
  NEVER_READY(0, 0, "stays busy until it is reset");

  final int statusBits;
  final int errorBits;
  private final String words;

  Outcome(int statusBits, int errorBits, String words) {
    this.statusBits = statusBits;
    this.errorBits = errorBits;
    this.words = words;
  }

  String words() {
    return words;
  }
}
