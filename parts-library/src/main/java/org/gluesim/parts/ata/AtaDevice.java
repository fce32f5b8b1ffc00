package org.gluesim.parts.ata;

import java.util.function.Consumer;
import org.gluesim.parts.disk.Disk;

/**
 * One device on an ATA cable, seen through its registers: 0-7 under CS0 and 8-15 under CS1.
 *
 * <p>Every device on the cable must be given every access. Times are picoseconds and never go back.
 * A method that takes the time first catches up with it, so {@link #advance} is needed only to see
 * INTRQ and DASP change on time.
 */
final class AtaDevice {
  /** The device has this long after a command to update Status (ATA-3 5.2.13). */
  private static final long STATUS_DELAY = 400_000;

  private static final long NEVER = Long.MAX_VALUE;
  private static final int READY = TaskFile.DRDY | TaskFile.DSC;
  private static final int SRST = 0x04;
  private static final int NIEN = 0x02;

  private enum Phase {
    IDLE,
    RESETTING,
    WORKING,
    SENDING,
    TAKING
  }

  private final AtaSettings settings;
  private final long diskSectors;
  private final Consumer<Mistake> mistakes;
  private final TaskFile taskFile = new TaskFile();
  private final Modes modes;
  private final Execution execution;
  private final byte[] buffer;

  private Phase phase = Phase.IDLE;
  private int status = READY;
  private int control;
  private int position;
  private boolean interruptPending;
  private long nextChange = NEVER;

  private boolean resetPin;
  private long resetEnds;

  private int staleStatus;
  private long staleUntil = Long.MIN_VALUE;
  private boolean readBeganStale;

  /**
   * Makes a device that is ready at once.
   *
   * @throws IllegalArgumentException if the geometry in the settings is larger than the disk
   */
  AtaDevice(AtaSettings settings, Disk disk, Consumer<Mistake> mistakes, CommandLog log) {
    this.settings = settings;
    this.diskSectors = disk.sectors();
    this.mistakes = mistakes;
    this.modes = new Modes(settings, diskSectors);
    this.execution = new Execution(settings, disk, taskFile, modes, log);
    this.buffer = execution.buffer;
    taskFile.sign();
  }

  /** How many data lines the device drives when this register is read: 0, 8 or 16. */
  int width(int register) {
    if (!answers()) {
      return 0;
    }
    if (register == TaskFile.DATA) {
      return modes.eightBit ? 8 : 16;
    }
    return register <= TaskFile.STATUS || register == TaskFile.ALTERNATE_STATUS ? 8 : 0;
  }

  /** The value for a read that starts now. It changes nothing that the host can see. */
  int peek(int register, long now) {
    advance(now);
    if (register == TaskFile.DATA) {
      int low = buffer[position] & 0xFF;
      int value = modes.eightBit ? low : low | (buffer[position | 1] & 0xFF) << 8;
      return phase == Phase.SENDING && selected() ? value : modes.eightBit ? 0xFF : 0xFFFF;
    }
    if (register >= TaskFile.STATUS) {
      readBeganStale = now < staleUntil;
      return !selected() ? 0 : readBeganStale ? staleStatus : status;
    }
    if (busy()) {
      return status; // a busy device owns its registers, and shows Status in all of them
    }
    return register == TaskFile.ERROR ? taskFile.error : taskFile.get(register);
  }

  /** Ends a read. Status counts as read too soon if the {@link #peek} before it was. */
  void read(int register, long now) {
    advance(now);
    if (register == TaskFile.DATA) {
      if (phase == Phase.SENDING && selected()) {
        moved(now);
      } else if (answers()) {
        mistakes.accept(
            phase == Phase.TAKING ? Mistake.READ_DURING_WRITE : Mistake.READ_WITHOUT_DRQ);
      }
    } else if (register == TaskFile.STATUS && selected()) {
      if (readBeganStale || now < staleUntil) {
        mistakes.accept(Mistake.STATUS_TOO_SOON);
      } else {
        interruptPending = false;
      }
    }
    readBeganStale = false;
  }

  void write(int register, int value, long now) {
    advance(now);
    if (register == TaskFile.DATA) {
      writeData(value, now);
    } else if (register <= TaskFile.COMMAND) {
      writeTaskFile(register, value & 0xFF, now);
    } else if (register == TaskFile.DEVICE_CONTROL && !resetPin) {
      boolean wasHeld = heldInReset();
      control = value;
      followReset(wasHeld, now);
    }
  }

  private void writeData(int value, long now) {
    if (phase == Phase.TAKING && selected()) {
      buffer[position] = (byte) value;
      if (!modes.eightBit) {
        buffer[position + 1] = (byte) (value >> 8);
      }
      moved(now);
    } else if (answers()) {
      mistakes.accept(
          phase == Phase.SENDING ? Mistake.WRITE_DURING_READ : Mistake.WRITE_WITHOUT_DRQ);
    }
  }

  private void writeTaskFile(int register, int value, long now) {
    if (busy()) {
      if (selected()) {
        mistakes.accept(Mistake.WRITE_WHILE_BUSY);
      } else if (register == TaskFile.DEVICE_HEAD) {
        taskFile.set(register, value); // or the host could never select it and see BSY
      }
    } else if (register != TaskFile.COMMAND) {
      if (transferring() && selected()) {
        mistakes.accept(Mistake.WRITE_DURING_TRANSFER);
      }
      taskFile.set(register, value);
    } else if (selected() || Command.of(value) == Command.EXECUTE_DEVICE_DIAGNOSTIC) {
      start(value, now);
    }
  }

  private void start(int code, long now) {
    // A CompactFlash card wakes on any command.
    if (modes.power == Modes.Power.ASLEEP && !settings.compactFlash()) {
      if (selected()) {
        mistakes.accept(Mistake.COMMAND_WHILE_ASLEEP);
      }
      return;
    }
    if (transferring()) {
      mistakes.accept(Mistake.COMMAND_DURING_TRANSFER);
    }
    staleStatus = status;
    staleUntil = now + STATUS_DELAY;
    interruptPending = false;
    execution.start(code);
    work(settings.busy().command(), now);
  }

  private void moved(long now) {
    position += modes.eightBit ? 1 : 2;
    if (position < Disk.SECTOR_BYTES) {
      return;
    }
    position = 0;
    if (!execution.closeSector()) {
      execution.openSector();
    } else if (phase == Phase.SENDING
        && !execution.hasBlock()
        && execution.outcome() == Outcome.OK) {
      end(); // a read ends with its last word: no BSY and no interrupt
    } else {
      work(settings.busy().sector(), now);
    }
  }

  private void work(long time, long now) {
    phase = Phase.WORKING;
    status = TaskFile.BSY;
    position = 0;
    nextChange = after(now, time);
    advance(now);
  }

  private void finishWork() {
    Command command = execution.command();
    if (execution.hasBlock()) {
      execution.openSector();
      phase = command.sendsData() ? Phase.SENDING : Phase.TAKING;
      status = READY | TaskFile.DRQ;
      interruptPending |= command.sendsData() || !execution.atFirstBlock();
    } else if (execution.outcome() != Outcome.NEVER_READY) {
      end();
      // Device 0 reports a diagnostic for both.
      interruptPending = command != Command.EXECUTE_DEVICE_DIAGNOSTIC || settings.device() == 0;
    }
  }

  private void end() {
    execution.end();
    phase = Phase.IDLE;
    status = READY | execution.outcome().statusBits;
  }

  /** Follows the RESET- pin. */
  void reset(boolean asserted, long now) {
    if (asserted != resetPin) {
      advance(now);
      resetPin = asserted;
      control = 0;
      followReset(!asserted, now);
    }
  }

  private void followReset(boolean wasHeld, long now) {
    if (heldInReset() && !wasHeld) {
      phase = Phase.RESETTING;
      status = TaskFile.BSY;
      position = 0;
      interruptPending = false;
      staleUntil = Long.MIN_VALUE;
      nextChange = NEVER;
      resetEnds = after(now, settings.busy().reset());
      taskFile.sign();
      modes.reset(resetPin);
    } else if (wasHeld && !heldInReset()) {
      nextChange = resetEnds;
      advance(now);
    }
  }

  /** When the device will next change by itself, or {@link Long#MAX_VALUE}. */
  long nextChange() {
    return nextChange;
  }

  void advance(long now) {
    if (now >= nextChange && nextChange != NEVER) {
      nextChange = NEVER;
      if (phase == Phase.WORKING) {
        finishWork();
      } else {
        phase = Phase.IDLE;
        status = READY;
      }
    }
  }

  /** Ends the run. */
  void finish(long now) {
    advance(now);
    if (transferring() || (phase == Phase.WORKING && execution.hasBlock())) {
      mistakes.accept(Mistake.TRANSFER_UNFINISHED);
    }
  }

  /** INTRQ floats unless this is true. */
  boolean drivesIntrq() {
    return selected() && (control & NIEN) == 0;
  }

  boolean intrq() {
    return interruptPending;
  }

  /** Whether DASP- is pulled low: during a command, and by device 1 to show itself at reset. */
  boolean active() {
    return phase == Phase.RESETTING ? settings.device() == 1 : phase != Phase.IDLE;
  }

  boolean selected() {
    return taskFile.device() == settings.device();
  }

  boolean eightBit() {
    return modes.eightBit;
  }

  /** The 512 bytes that IDENTIFY DEVICE would send now. */
  byte[] identify() {
    byte[] block = new byte[Disk.SECTOR_BYTES];
    IdentifyBlock.fill(block, settings, modes, diskSectors);
    return block;
  }

  /** Device 0 also answers for an absent device 1 (ATA-3 8.7.1, method 1). */
  private boolean answers() {
    return selected() || (settings.device() == 0 && !settings.otherPresent());
  }

  private boolean busy() {
    return (status & TaskFile.BSY) != 0;
  }

  private boolean transferring() {
    return (status & TaskFile.DRQ) != 0;
  }

  private boolean heldInReset() {
    return resetPin || (control & SRST) != 0;
  }

  private static long after(long now, long time) {
    return time > NEVER - now ? NEVER : now + time;
  }
}
