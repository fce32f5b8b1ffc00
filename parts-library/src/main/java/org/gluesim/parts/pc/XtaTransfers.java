package org.gluesim.parts.pc;

import java.util.Arrays;
import java.util.List;
import org.gluesim.kernel.Signal;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.host.ScriptRun;
import org.gluesim.parts.xta.DriveType;

/**
 * Moves sectors through the BIOS, in as many commands as the DMA buffer needs, and compares each
 * byte with what the drive really holds. Each call returns the first INT 13h status that is not 0.
 */
final class XtaTransfers {
  // The first bytes that the Model 30 sends: seek first, and use ECC.
  private static final int READ = 0x15;
  private static final int VERIFY = 0x25;
  private static final int WRITE = 0x95;

  private static final int SEEK = 0xE0;
  private static final int RECALIBRATE = 0x80;
  private static final int FORMAT_TRACK = 0xF5;
  private static final int SIZE_512 = 2;
  private static final int MOST_SECTORS = 255;
  private static final int DEFECTIVE = 0x04;
  private static final int SECTOR = Disk.SECTOR_BYTES;

  private final ScriptRun<PcMachine> run;
  private final XtaBios bios;
  private final DmaChannel dma;
  private final int buffer;
  private final int offset;
  private final byte[] expected = new byte[SECTOR];
  private final byte[] stored = new byte[SECTOR];
  private int received;

  /** A place on the disk as a command block gives it, which the drive need not have. */
  record Chs(int cylinder, int head, int sector) {
    static Chs of(DriveType type, int lba) {
      return new Chs(type.cylinder(lba), type.head(lba), type.sector(lba));
    }

    int[] block(int code, int count) {
      return new int[] {code, head << 4 | cylinder >> 8, cylinder & 0xFF, sector, SIZE_512, count};
    }
  }

  /** One command's share of a transfer. */
  private interface Part {
    int run(Chs place, int lba, int count);
  }

  XtaTransfers(ScriptRun<PcMachine> run, XtaBios bios, int buffer) {
    this.run = run;
    this.bios = bios;
    this.buffer = buffer;
    dma = run.machine().dma;
    offset = buffer % DmaChannel.PAGE_BYTES;
  }

  int seek(Chs place) {
    return bios.command(addressable(place).block(SEEK, 0));
  }

  int recalibrate() {
    return bios.command(new Chs(0, 0, 0).block(RECALIBRATE, 0));
  }

  int verify(Chs first, int sectors) {
    return inParts(
        first,
        sectors,
        MOST_SECTORS,
        (place, lba, count) -> bios.command(place.block(VERIFY, count)));
  }

  int read(Chs first, int sectors, boolean compare) {
    return inParts(
        first,
        sectors,
        bufferSectors(),
        (place, lba, count) -> {
          received = 0;
          dma.listen(compare ? sample -> receive(sample, lba) : null);
          int status = bios.command(place.block(READ, count), buffer, count * SECTOR, true);
          dma.listen(null);
          return status;
        });
  }

  private void receive(long sample, int first) {
    int lba = first + received / SECTOR;
    if (received % SECTOR == 0) {
      load(lba, expected);
    }
    run.compare(sample, expected, received++ % SECTOR, lba, "was read as");
  }

  int write(Chs first, int sectors, Disk source, boolean compare) {
    return inParts(
        first,
        sectors,
        bufferSectors(),
        (place, lba, count) -> {
          for (int i = 0; i < count; i++) {
            source.read(Math.max(0, lba) + i, expected);
            System.arraycopy(expected, 0, dma.memory(), offset + i * SECTOR, SECTOR);
          }
          int status = bios.command(place.block(WRITE, count), buffer, count * SECTOR, false);
          for (int i = 0; compare && intact(status) && i < count; i++) {
            source.read(Math.max(0, lba) + i, expected);
            compareStored(lba + i);
          }
          return status;
        });
  }

  /** Formats a track with no interleave, and flags the {@code bad} sectors as defective. */
  int format(Chs track, int fill, List<Integer> bad) {
    DriveType type = bios.type();
    int count = type.sectorsPerTrack();
    int at = offset;
    for (int sector = 1; sector <= count; sector++) {
      int[] block = new Chs(track.cylinder, track.head, sector).block(0, fill);
      block[1] |= bad.contains(sector) ? DEFECTIVE : 0;
      for (int i = 1; i < block.length; i++) {
        dma.memory()[at++] = (byte) block[i];
      }
    }
    dma.memory()[at] = 0;
    int status =
        bios.command(
            addressable(track).block(FORMAT_TRACK, count), buffer, (at - offset + 1) & ~1, false);
    Arrays.fill(expected, (byte) fill);
    for (int sector = 1; intact(status) && sector <= count; sector++) {
      compareStored(type.lba(track.cylinder, track.head, sector));
    }
    return status;
  }

  private static boolean intact(int status) {
    return status == XtaBios.OK || status == XtaBios.CORRECTED;
  }

  /** DMA cannot cross from one 64 KB page to the next. */
  private int bufferSectors() {
    return (DmaChannel.PAGE_BYTES - offset) / SECTOR;
  }

  private int inParts(Chs first, int sectors, int most, Part part) {
    DriveType type = bios.type();
    int lba = type.lba(first.cylinder, first.head, first.sector);
    int status = XtaBios.OK;
    for (int done = 0; done < sectors && status == XtaBios.OK; done += most) {
      Chs place = done == 0 ? first : Chs.of(type, lba + done);
      status = part.run(addressable(place), lba + done, Math.min(most, sectors - done));
    }
    return status;
  }

  /** Ten bits would wrap round to a cylinder that exists. */
  private Chs addressable(Chs place) {
    if (place.cylinder > XtaSteps.LAST_CYLINDER) {
      throw run.host()
          .dataFailure(
              "cylinder "
                  + place.cylinder
                  + " is beyond the drive, and does not fit in a command block");
    }
    return place;
  }

  private void compareStored(int lba) {
    load(lba, stored);
    for (int i = 0; i < SECTOR; i++) {
      run.compare(Signal.of(stored[i], 0xFF), expected, i, lba, "reached the drive as");
    }
  }

  private void load(int lba, byte[] into) {
    run.load(bios.drive().disk(), lba, into);
  }
}
