package org.gluesim.parts.xta;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.xta.CommandBlock.Operation;

/** The disk under the heads: where they are, what goes wrong there, and the sense block. */
final class Platters {
  static final int SENSE_BYTES = 14;

  /** Each sector of a format has its head and flags, cylinder, number, size and fill byte. */
  static final int FORMAT_BYTES = 5;

  private static final int DEFECTIVE = 0x04;
  private static final int SEEK_ENDED = 0x40;
  private static final int OUT_OF_RANGE = 0x08;
  private static final int TRACK_0 = 0x01;
  private static final int CLEAN_TRANSFER = 0xD4;

  private final DriveType type;
  private final Disk disk;
  private final List<XtaSettings.Injected> injected;
  private final BitSet defective = new BitSet();
  private final EnumSet<XtaError> errors = EnumSet.noneOf(XtaError.class);
  private boolean outOfRange;
  private boolean transferred;
  private int cylinder;
  private int head;
  private int sector;
  private int lba;

  Platters(XtaSettings settings, Disk disk) {
    this.type = settings.type();
    this.disk = disk;
    injected = settings.errors();
  }

  /** Forgets the last command's outcome. */
  void clear() {
    errors.clear();
    outOfRange = false;
    transferred = false;
  }

  /** Moves to a command's first sector, and returns whether it can go on. */
  boolean begin(CommandBlock command) {
    inject(XtaSettings.Injected.EVERY_COMMAND);
    Operation operation = command.operation();
    if (stopped()) {
      return false;
    } else if (operation == Operation.RECALIBRATE) {
      cylinder = 0;
      head = 0;
      return true;
    }
    boolean wholeTrack = operation == Operation.SEEK || operation == Operation.FORMAT_TRACK;
    int first = wholeTrack ? 1 : command.sector();
    outOfRange = command.cylinder() >= type.cylinders();
    if (outOfRange
        || command.head() >= type.heads()
        || !onTrack(first)
        || (!wholeTrack && command.sizeCode() != CommandBlock.SIZE_512)) {
      errors.add(XtaError.SECTOR_NOT_FOUND);
      return false;
    }
    cylinder = command.cylinder();
    head = command.head();
    lba = type.lba(cylinder, head, first);
    return true;
  }

  private boolean onTrack(int number) {
    return number >= 1 && number <= type.sectorsPerTrack();
  }

  /** Looks for the next sector, and returns whether it can be read or written. */
  boolean find() {
    outOfRange = lba >= type.sectors();
    if (outOfRange || lba >= disk.sectors()) {
      errors.add(XtaError.SECTOR_NOT_FOUND);
      return false;
    }
    cylinder = type.cylinder(lba);
    head = type.head(lba);
    sector = type.sector(lba);
    if (defective.get(lba)) {
      errors.add(XtaError.BAD_SECTOR);
    }
    inject(lba);
    return !stopped();
  }

  void read(byte[] into) {
    disk.read(lba++, into);
    transferred = true;
  }

  void write(byte[] from) {
    disk.write(lba++, from);
    transferred = true;
  }

  void format(byte[] fields, int count) {
    byte[] filled = new byte[Disk.SECTOR_BYTES];
    for (int at = 0; at < count * FORMAT_BYTES; at += FORMAT_BYTES) {
      sector = fields[at + 2] & 0xFF;
      lba = type.lba(cylinder, head, sector);
      if (!onTrack(sector) || lba >= disk.sectors()) {
        errors.add(XtaError.SECTOR_NOT_FOUND);
        return;
      }
      defective.set(lba, (fields[at] & DEFECTIVE) != 0);
      Arrays.fill(filled, fields[at + 4]);
      write(filled);
    }
  }

  private void inject(int at) {
    for (int i = 0; i < injected.size(); i++) {
      if (injected.get(i).lba() == at && injected.get(i).error() != XtaError.SENSE_FAILED) {
        errors.add(injected.get(i).error());
      }
    }
  }

  private boolean stopped() {
    return errors.size() > (errors.contains(XtaError.CORRECTED) ? 1 : 0);
  }

  /** Whether the last command has anything to show in the sense block. */
  boolean troubled() {
    return !errors.isEmpty();
  }

  boolean hung() {
    return errors.contains(XtaError.NO_ANSWER);
  }

  boolean senseFails() {
    return injected.stream().anyMatch(one -> one.error() == XtaError.SENSE_FAILED);
  }

  byte[] sense() {
    int[] block = {
      SEEK_ENDED | (outOfRange ? OUT_OF_RANGE : 0) | (cylinder == 0 ? TRACK_0 : 0),
      0,
      head,
      cylinder,
      (errors.contains(XtaError.BAD_SECTOR) ? 0x80 : 0) | cylinder >> 8 << 5 | head,
      sector,
      CommandBlock.SIZE_512,
      head << 4 | cylinder >> 8,
      cylinder,
      0,
      0,
      transferred && !stopped() ? CLEAN_TRANSFER : 0,
      type.number(),
      0
    };
    errors.forEach(error -> block[error.senseByte] |= error.senseMask);
    byte[] bytes = new byte[SENSE_BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) block[i];
    }
    return bytes;
  }
}
