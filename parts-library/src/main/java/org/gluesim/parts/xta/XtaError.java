package org.gluesim.parts.xta;

import java.util.Arrays;
import java.util.Locale;
import org.gluesim.netlist.Value;

/** What can go wrong in a command, with the bit that shows it in the sense block. */
enum XtaError {
  NOT_READY(0, 0x80),
  WRITE_FAULT(0, 0x10),
  CRC(1, 0x40),
  ADDRESS_MARK(1, 0x20),
  BAD_CYLINDER(1, 0x10),
  SEEK(1, 0x08),
  UNDEFINED(1, 0x04),
  SECTOR_NOT_FOUND(1, 0x01),
  CONTROLLER(2, 0x40),
  BAD_SECTOR(2, 0x10),
  /** The data is good, so the command runs to its end. */
  CORRECTED(9, 0x01),
  /** Reading the sense block ends in error. */
  SENSE_FAILED(0, 0),
  /** The drive stays busy until it is reset. */
  NO_ANSWER(0, 0);

  final int senseByte;
  final int senseMask;

  XtaError(int senseByte, int senseMask) {
    this.senseByte = senseByte;
    this.senseMask = senseMask;
  }

  /** As netlists write it. */
  String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static XtaError read(Value written) {
    String key = written.choice(Arrays.stream(values()).map(XtaError::key).toList());
    return valueOf(key.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
