package org.gluesim.parts.ata;

import org.gluesim.parts.ata.AtaSettings.InjectedError;
import org.gluesim.parts.ata.Modes.Power;
import org.gluesim.parts.disk.Disk;

/**
 * The command in progress: what it does to the disk, the modes and the task file. It knows nothing
 * of time. The whole course of a command, failure included, is settled when it starts.
 */
final class Execution {
  /** The sector that is passing through the Data register. */
  final byte[] buffer = new byte[Disk.SECTOR_BYTES];

  private final AtaSettings settings;
  private final InjectedError[] errors;
  private final Disk disk;
  private final TaskFile taskFile;
  private final Modes modes;
  private final CommandLog log;

  private Command command = Command.UNSUPPORTED;
  private Outcome outcome = Outcome.OK;
  private long lba;
  private int blockSectors;

  /** Sectors that the command moves or verifies; 0 if it was refused outright. */
  private int total;

  /** Of those, how many come before the first that fails. */
  private int good;

  private int done;

  Execution(AtaSettings settings, Disk disk, TaskFile taskFile, Modes modes, CommandLog log) {
    this.settings = settings;
    this.errors = settings.errors().toArray(new InjectedError[0]);
    this.disk = disk;
    this.taskFile = taskFile;
    this.modes = modes;
    this.log = log;
  }

  Command command() {
    return command;
  }

  Outcome outcome() {
    return outcome;
  }

  void start(int code) {
    command = Command.of(code);
    total = 0;
    good = 0;
    done = 0;
    blockSectors = 1;
    lba = TaskFile.NO_ADDRESS;
    int count = 0;
    switch (command) {
      case READ_SECTORS, WRITE_SECTORS, READ_MULTIPLE, WRITE_MULTIPLE, READ_VERIFY_SECTORS -> {
        lba = taskFile.address(modes);
        count = taskFile.sectors();
      }
      case SEEK -> {
        lba = taskFile.seekAddress(modes);
        count = 1;
      }
      default -> {}
    }
    if (modes.power == Power.ASLEEP) {
      modes.power = Power.STANDBY;
    }
    taskFile.error = 0;
    outcome = injectedOn(code);
    if (outcome == Outcome.OK) {
      outcome = count > 0 ? planMediaAccess(count) : perform() ? Outcome.OK : Outcome.ABRT;
    }
    log.started(command, code, lba, count, outcome);
  }

  private Outcome injectedOn(int code) {
    for (InjectedError error : errors) {
      if (error.commandCode() == code) {
        return error.outcome();
      }
    }
    return Outcome.OK;
  }

  /** Carries out a command that takes no address. Returns false if it must be aborted. */
  private boolean perform() {
    int count = taskFile.get(TaskFile.SECTOR_COUNT);
    switch (command) {
      case IDENTIFY_DEVICE -> {
        total = 1;
        good = 1;
      }
      case RECALIBRATE -> {
        modes.power = Power.ACTIVE;
        taskFile.setAddress(0, modes);
      }
      case EXECUTE_DEVICE_DIAGNOSTIC -> taskFile.sign();
      case STANDBY, STANDBY_IMMEDIATE -> modes.power = Power.STANDBY;
      case IDLE, IDLE_IMMEDIATE -> modes.power = Power.ACTIVE;
      case SLEEP -> modes.power = Power.ASLEEP;
      case CHECK_POWER_MODE ->
          taskFile.set(TaskFile.SECTOR_COUNT, modes.power == Power.ACTIVE ? 0xFF : 0x00);
      case FLUSH_CACHE -> {}
      case INITIALIZE_DEVICE_PARAMETERS -> {
        return modes.setGeometry(taskFile.head() + 1, count);
      }
      case SET_MULTIPLE_MODE -> {
        return modes.setMultiple(count);
      }
      case SET_FEATURES -> {
        return modes.setFeature(taskFile.get(TaskFile.FEATURES), count);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private Outcome planMediaAccess(int count) {
    if (command == Command.READ_MULTIPLE || command == Command.WRITE_MULTIPLE) {
      if (modes.multiple == 0) {
        return Outcome.ABRT;
      }
      blockSectors = modes.multiple;
    }
    long end = taskFile.usesLba() ? disk.sectors() : modes.chsSectors();
    if (lba == TaskFile.NO_ADDRESS || lba >= end) {
      return Outcome.IDNF;
    }
    modes.power = Power.ACTIVE;
    good = (int) Math.min(count, end - lba);
    Outcome first = good < count ? Outcome.IDNF : Outcome.OK;
    for (InjectedError error : errors) {
      if (error.lba() >= lba && error.lba() < lba + good && strikes(error.outcome())) {
        good = (int) (error.lba() - lba);
        first = error.outcome();
      }
    }
    total = command == Command.SEEK ? 0 : count;
    return first;
  }

  private boolean strikes(Outcome error) {
    return switch (error) {
      case UNC -> !command.takesData() && command != Command.SEEK;
      case WRITE_FAULT -> command.takesData();
      default -> true;
    };
  }

  /**
   * Whether another block is to pass through the Data register. A read stops before the block that
   * holds a bad sector; a write finds out only after it has taken that block.
   */
  boolean hasBlock() {
    if (done == total) {
      return false;
    }
    return command.takesData()
        ? done <= good
        : command.sendsData() && Math.min(done + blockSectors, total) <= good;
  }

  /** Whether the host has yet to move any data of this command. */
  boolean atFirstBlock() {
    return done == 0;
  }

  /** Makes the buffer ready for the next sector. */
  void openSector() {
    if (command == Command.IDENTIFY_DEVICE) {
      IdentifyBlock.fill(buffer, settings, modes, disk.sectors());
    } else if (command.sendsData()) {
      disk.read(lba + done, buffer);
    }
  }

  /** Takes note that the whole buffer has passed. Returns whether that ends the block. */
  boolean closeSector() {
    if (command.takesData() && done < good) {
      disk.write(lba + done, buffer);
    }
    done++;
    if (lba != TaskFile.NO_ADDRESS) {
      showProgress(done - 1, done);
    }
    return done == total || done % blockSectors == 0;
  }

  /** Leaves the last sector, or the one that failed, and the count still to do (ATA-3 5.2.11). */
  void end() {
    if (lba != TaskFile.NO_ADDRESS && total > 0) {
      showProgress(Math.min(good, total - 1), command.sendsData() ? done : good);
    }
    if (outcome != Outcome.OK) {
      taskFile.error = outcome.errorBits;
    }
  }

  private void showProgress(int sector, int finished) {
    taskFile.setAddress(lba + sector, modes);
    taskFile.set(TaskFile.SECTOR_COUNT, total - finished);
  }
}
