package org.gluesim.parts.host;

import org.gluesim.kernel.Signal;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.drive.Drive;
import org.jspecify.annotations.Nullable;

/**
 * A polling ATA driver, in the order of ATA-3 figures 10 and 11. It compares each byte with what
 * the drive really holds, so a fault that a write and a read would undo together is still caught.
 */
final class AtaDriver {
  private static final int DATA = 0;
  private static final int FEATURES = 1;
  private static final int COUNT = 2;
  private static final int DEVICE = 6;
  private static final int STATUS = 7;

  private static final int BSY = 0x80;
  private static final int DRDY = 0x40;
  private static final int DRQ = 0x08;
  private static final int ERR = 0x01;
  private static final int USED = BSY | DRDY | DRQ | ERR;

  private static final int IDENTIFY = 0xEC;
  private static final int READ_SECTORS = 0x20;
  private static final int WRITE_SECTORS = 0x30;
  private static final int SET_FEATURES = 0xEF;
  private static final int EIGHT_BIT = 0x01;

  private static final int SKETCHED_BYTES = 8;
  private static final int SECTORS_PER_COMMAND = 256;
  private static final long STATUS_DELAY = 400_000;

  private final ScriptRun<?> run;
  private final Machine machine;
  private final AtaPorts ports;
  private final int dataPort;
  private final int device;
  private final @Nullable Drive drive;
  private final byte[] expected = new byte[Disk.SECTOR_BYTES];
  private final byte[] stored = new byte[Disk.SECTOR_BYTES];

  /** How many bytes of each block do not cross the bus: none, except in a sketch. */
  private final int skipped;

  private int command;

  AtaDriver(ScriptRun<?> run, AtaPorts ports, int device) {
    this.run = run;
    this.machine = run.machine();
    this.ports = ports;
    this.device = device;
    dataPort = port(DATA);
    skipped = run.host().sketching() ? Disk.SECTOR_BYTES - SKETCHED_BYTES : 0;
    drive = run.host().drives().stream().filter(d -> d.device() == device).findFirst().orElse(null);
    if (ports.high() < 0 && !run.eightBit.get(device)) {
      run.eightBit.set(device);
      select(0);
      machine.out(port(FEATURES), EIGHT_BIT);
      issue(SET_FEATURES);
      await(0);
    }
  }

  void identify() {
    select(0);
    issue(IDENTIFY);
    await(DRQ);
    readBlock(drive().identity(), -1, true);
    await(0);
  }

  void read(long first, long count, boolean compare) {
    for (long lba = first; lba < first + count; lba++) {
      if ((lba - first) % SECTORS_PER_COMMAND == 0) {
        address(lba, first + count - lba);
        issue(READ_SECTORS);
      }
      await(DRQ);
      run.load(drive().disk(), lba, expected);
      readBlock(expected, lba, compare);
    }
    await(0);
  }

  void write(long first, long count, Disk source, boolean compare) {
    for (long start = first; start < first + count; start += SECTORS_PER_COMMAND) {
      long end = Math.min(first + count, start + SECTORS_PER_COMMAND);
      address(start, end - start);
      issue(WRITE_SECTORS);
      for (long lba = start; lba < end; lba++) {
        await(DRQ);
        source.read(lba, expected);
        writeBlock();
      }
      await(0);
      for (long lba = start; compare && lba < end; lba++) {
        source.read(lba, expected);
        run.load(drive().disk(), lba, stored);
        for (int i = skipped; i < stored.length; i++) {
          run.compare(Signal.of(stored[i], 0xFF), expected, i, lba, "reached the drive as");
        }
      }
    }
  }

  private void readBlock(byte[] block, long lba, boolean compare) {
    drive().skipData(skipped, false);
    int loop = machine.here();
    for (int i = skipped; i < block.length; i++) {
      boolean highByte = i % 2 == 1;
      long sample = machine.inToMemory(highByte && ports.high() >= 0 ? ports.high() : dataPort);
      if (compare) {
        run.compare(sample, block, i, lba, "was read as");
      }
      if (highByte) {
        machine.branch(loop, i + 1 < block.length, true);
      }
    }
  }

  private void writeBlock() {
    int loop = machine.here();
    boolean latched = ports.high() >= 0;
    drive().skipData(skipped, true);
    for (int i = skipped; i < expected.length; i += 2) {
      if (latched && !ports.lowFirst()) {
        machine.outFromMemory(ports.high(), expected[i + 1] & 0xFF);
        machine.outFromMemory(dataPort, expected[i] & 0xFF);
      } else {
        machine.outFromMemory(dataPort, expected[i] & 0xFF);
        machine.outFromMemory(latched ? ports.high() : dataPort, expected[i + 1] & 0xFF);
      }
      machine.branch(loop, i + 2 < expected.length, true);
    }
  }

  private void select(long lba) {
    run.poll(port(STATUS), BSY, 0, BSY);
    machine.out(port(DEVICE), 0xE0 | device << 4 | (int) (lba >> 24));
    run.poll(port(STATUS), BSY | DRDY, DRDY, BSY | DRDY);
  }

  private void address(long lba, long left) {
    select(lba);
    machine.out(port(COUNT), (int) Math.min(left, SECTORS_PER_COMMAND) & 0xFF);
    for (int i = 0; i < 3; i++) {
      machine.out(port(COUNT + 1 + i), (int) (lba >> (8 * i)) & 0xFF);
    }
  }

  private void issue(int code) {
    command = code;
    machine.out(port(STATUS), code);
    machine.pause(STATUS_DELAY);
  }

  /** Waits for BSY to clear, and then wants DRQ as given and no error. */
  private void await(int drq) {
    long status = run.poll(port(STATUS), BSY, 0, USED);
    if (!ScriptRun.matches(status, DRQ | ERR, drq)) {
      String problem = "Status read " + Hex.sample(status) + run.sentInstead(status);
      if (ScriptRun.matches(status, ERR, ERR)) {
        problem += " and Error " + Hex.sample(machine.in(port(FEATURES), 0xFF));
      } else {
        problem +=
            drq == 0
                ? ", so the drive has data left to move"
                : ", so the drive has no data to move";
      }
      throw run.host().dataFailure("command " + Hex.of(command) + " failed: " + problem);
    }
  }

  private Drive drive() {
    if (drive == null) {
      throw run.host()
          .dataFailure(
              "something answered as device " + device + ", but the board has no such drive");
    }
    return drive;
  }

  private int port(int register) {
    return ports.registers().get(register);
  }
}
