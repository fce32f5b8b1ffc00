package org.gluesim.parts.ata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.parts.ata.AtaSettings.BusyTimes;
import org.gluesim.parts.ata.AtaSettings.InjectedError;
import org.gluesim.parts.disk.Disk;

/** A host for tests, which makes one access a microsecond. Register numbers are the standard's. */
final class Driver {
  static final long US = 1_000_000;

  final List<Mistake> mistakes = new ArrayList<>();
  final List<String> log = new ArrayList<>();
  final Disk disk;
  final AtaDevice device;
  long now;

  Driver(InjectedError... errors) {
    this(settings(0, false, false, 0, BusyTimes.DEFAULT, errors));
  }

  Driver(AtaSettings settings) {
    this(settings, AtaSettings.DEFAULT_SECTORS);
  }

  Driver(AtaSettings settings, long sectors) {
    disk = Disk.pattern(sectors, 1);
    device =
        new AtaDevice(
            settings,
            disk,
            mistakes::add,
            (command, code, lba, count, outcome) ->
                log.add(command.title() + " " + lba + " " + count + " " + outcome.words()));
  }

  static AtaSettings settings(
      int device, boolean other, boolean card, int pio, BusyTimes busy, InjectedError... errors) {
    return new AtaSettings(
        device,
        other,
        card,
        pio,
        AtaSettings.DEFAULT_MODEL,
        AtaSettings.DEFAULT_SERIAL,
        null,
        busy,
        List.of(errors));
  }

  int in(int register) {
    now += US;
    int value = device.peek(register, now);
    device.read(register, now);
    return value;
  }

  void out(int register, int value) {
    now += US;
    device.write(register, value, now);
  }

  /** Waits out BSY without a Status read, and returns Alternate Status. */
  int settle() {
    if (device.nextChange() != Long.MAX_VALUE) {
      now = device.nextChange();
    }
    return in(14);
  }

  int command(int code) {
    out(7, code);
    return settle();
  }

  int command(int code, int count) {
    out(2, count);
    return command(code);
  }

  int feature(int feature, int count) {
    out(1, feature);
    return command(0xEF, count);
  }

  int lba(int code, int lba, int count) {
    address(lba & 0xFF, (lba >> 8) & 0xFFFF, 0xE0 | lba >> 24);
    return command(code, count);
  }

  int chs(int code, int cylinder, int head, int sector, int count) {
    address(sector, cylinder, 0xA0 | head);
    return command(code, count);
  }

  private void address(int sector, int cylinder, int deviceHead) {
    out(6, deviceHead);
    out(3, sector);
    out(4, cylinder & 0xFF);
    out(5, cylinder >> 8);
  }

  /** Error, Sector Count, Sector Number, Cylinder Low, Cylinder High and Device/Head. */
  int[] registers() {
    return new int[] {in(1), in(2), in(3), in(4), in(5), in(6)};
  }

  byte[] readSector() {
    assertThat(settle()).isEqualTo(0x58);
    byte[] sector = new byte[512];
    for (int at = 0; at < 512; ) {
      int value = in(0);
      sector[at++] = (byte) value;
      if (device.width(0) == 16) {
        sector[at++] = (byte) (value >> 8);
      }
    }
    return sector;
  }

  void writeSector(byte[] sector) {
    assertThat(settle()).isEqualTo(0x58);
    for (int at = 0; at < 512; at += device.width(0) / 8) {
      out(0, (sector[at] & 0xFF) | (sector[at | 1] & 0xFF) << 8);
    }
  }

  void softReset() {
    out(14, 0x04);
    out(14, 0x00);
    settle();
  }

  byte[] stored(long lba) {
    return sector(disk, lba);
  }

  byte[] original(long lba) {
    return sector(disk.fresh(), lba);
  }

  static byte[] data(int seed) {
    return sector(Disk.pattern(1, 1000 + seed), 0);
  }

  private static byte[] sector(Disk from, long lba) {
    byte[] sector = new byte[512];
    from.read(lba, sector);
    return sector;
  }
}
