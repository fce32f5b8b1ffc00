package org.gluesim.parts.xta;

import java.util.function.Consumer;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.xta.CommandBlock.Operation;

/** The controller behind the six registers. It knows times, but no pins. */
final class Attachment {
  static final int DATA = 0;
  static final int CONTROL = 2;
  static final int ATTENTION = 4;
  static final long NEVER = Long.MAX_VALUE;

  // Attachment Status.
  private static final int DATA_REQUEST = 0x10;
  private static final int TO_HOST = 0x08;
  private static final int BUSY = 0x04;
  private static final int INTERRUPT = 0x02;
  private static final int TRANSFER = 0x01;

  // Attachment Control.
  private static final int RESET = 0x80;
  private static final int IRQ_ENABLE = 0x02;
  private static final int DMA_ENABLE = 0x01;

  // Interrupt Status.
  private static final int ERROR = 0x80;
  private static final int INVALID = 0x40;
  private static final int REJECTED = 0x20;

  // Attention.
  private static final int START_COMMAND = 0x80;
  private static final int START_SENSE = 0x20;
  private static final int START_DATA = 0x10;
  private static final int ABORT = 0x01;

  private enum Phase {
    IDLE(0),
    RESETTING(BUSY),
    COMMAND(DATA_REQUEST),
    SENSE(DATA_REQUEST | TO_HOST),
    STARTING(BUSY),
    /** The command is good, and the drive waits to be told to move its data. */
    OFFERED(0),
    SENDING(BUSY | TRANSFER | DATA_REQUEST | TO_HOST),
    RECEIVING(BUSY | TRANSFER | DATA_REQUEST),
    BETWEEN_SECTORS(BUSY | TRANSFER);

    final int status;

    Phase(int status) {
      this.status = status;
    }
  }

  private final XtaSettings settings;
  private final Platters platters;
  private final Consumer<XtaMistake> mistakes;
  private final Consumer<CommandBlock> started;

  /** Large enough for the fields of a format of 256 sectors. */
  private final byte[] buffer = new byte[256 * Platters.FORMAT_BYTES];

  private CommandBlock command = CommandBlock.of(buffer);
  private Phase phase = Phase.IDLE;
  private long due = NEVER;
  private int control;
  private int outcome;
  private boolean interrupt;
  private boolean dataStarted;
  private int index;
  private int length;
  private int sectorsLeft;

  Attachment(
      XtaSettings settings,
      Platters platters,
      Consumer<XtaMistake> mistakes,
      Consumer<CommandBlock> started) {
    this.settings = settings;
    this.platters = platters;
    this.mistakes = mistakes;
    this.started = started;
  }

  boolean irq() {
    return interrupt && (control & IRQ_ENABLE) != 0;
  }

  boolean drq() {
    return (phase == Phase.SENDING || phase == Phase.RECEIVING) && (control & DMA_ENABLE) != 0;
  }

  /** Whether the next byte ends a block. */
  boolean lastByte() {
    return index == length - 1;
  }

  /** When {@link #advance} next has something to do. */
  long due() {
    return due;
  }

  int peek(int register) {
    return switch (register) {
      case DATA -> (phase.status & TO_HOST) != 0 ? buffer[index] & 0xFF : 0xFF;
      case CONTROL -> phase.status | (interrupt ? INTERRUPT : 0);
      default -> outcome;
    };
  }

  void read(int register, long now) {
    if (register == ATTENTION) {
      outcome = 0;
      interrupt = false;
    } else if (register == DATA && (phase.status & TO_HOST) == 0) {
      mistakes.accept(XtaMistake.UNOFFERED_READ);
    } else if (register == DATA) {
      nextByte(now);
    }
  }

  void write(int register, int value, long now) {
    if (register == CONTROL) {
      if ((value & RESET) != 0) {
        reset();
        work(Phase.RESETTING, now + settings.resetTime());
      }
      control = value;
    } else if (register == ATTENTION) {
      attend(value);
    } else if (register == DATA && phase != Phase.COMMAND && phase != Phase.RECEIVING) {
      mistakes.accept(XtaMistake.UNASKED_WRITE);
    } else if (register == DATA) {
      buffer[index] = (byte) value;
      nextByte(now);
    }
  }

  /** Whether a DMA cycle in this direction is what the drive asked for. */
  boolean wantsDma(boolean written) {
    return drq() && written == (phase == Phase.RECEIVING);
  }

  void reset() {
    work(Phase.IDLE, NEVER);
    control = 0;
    outcome = 0;
    interrupt = false;
    platters.clear();
  }

  private void attend(int value) {
    boolean working =
        phase == Phase.RESETTING || phase == Phase.STARTING || phase == Phase.BETWEEN_SECTORS;
    if ((value & (START_COMMAND | START_SENSE)) != 0 && working) {
      mistakes.accept(XtaMistake.ATTENTION_WHILE_BUSY);
      return;
    }
    interrupt = false;
    if ((value & START_COMMAND) != 0) {
      checkFinished();
      dataStarted = false;
      block(Phase.COMMAND, CommandBlock.BYTES);
    } else if ((value & START_SENSE) != 0) {
      checkFinished();
      System.arraycopy(platters.sense(), 0, buffer, 0, Platters.SENSE_BYTES);
      block(Phase.SENSE, Platters.SENSE_BYTES);
    } else if ((value & START_DATA) != 0) {
      dataStarted = true;
      if (phase == Phase.OFFERED) {
        moveData();
      }
    } else if ((value & ABORT) != 0 && !platters.hung()) {
      end(0);
    }
  }

  private void checkFinished() {
    if ((phase.status & DATA_REQUEST) != 0 && index > 0) {
      mistakes.accept(XtaMistake.UNFINISHED);
    }
  }

  private void block(Phase next, int bytes) {
    phase = next;
    index = 0;
    length = bytes;
  }

  private void work(Phase next, long until) {
    phase = next;
    due = until;
  }

  private void nextByte(long now) {
    if (++index < length) {
      return;
    } else if (phase == Phase.SENSE) {
      end(platters.senseFails() ? ERROR : 0);
    } else if (phase == Phase.COMMAND) {
      command = CommandBlock.of(buffer);
      started.accept(command);
      work(Phase.STARTING, now + settings.commandTime());
    } else {
      work(Phase.BETWEEN_SECTORS, now + settings.sectorTime());
    }
  }

  /** Ends a busy time that is up. */
  void advance(long now) {
    if (now < due) {
      return;
    }
    due = NEVER;
    switch (phase) {
      case STARTING -> start();
      case BETWEEN_SECTORS -> endSector();
      default -> end(0);
    }
  }

  private void start() {
    Operation operation = command.operation();
    sectorsLeft = command.count();
    platters.clear();
    if (operation == Operation.INVALID) {
      end(ERROR | INVALID);
    } else if (operation == Operation.NOT_MODELLED) {
      mistakes.accept(XtaMistake.NOT_MODELLED);
      end(ERROR | REJECTED);
    } else if (!platters.begin(command) || !hasData(operation)) {
      endCommand();
    } else if (dataStarted) {
      moveData();
    } else {
      end(0);
      phase = Phase.OFFERED;
    }
  }

  /** Does what needs no host, and returns whether there is data to move. */
  private boolean hasData(Operation operation) {
    while (operation == Operation.VERIFY && sectorsLeft-- > 0 && platters.find()) {
      platters.read(buffer);
    }
    return operation == Operation.FORMAT_TRACK
        || ((operation == Operation.READ || operation == Operation.WRITE) && platters.find());
  }

  private void moveData() {
    if (command.operation() == Operation.READ) {
      platters.read(buffer);
      block(Phase.SENDING, Disk.SECTOR_BYTES);
    } else if (command.operation() == Operation.WRITE) {
      block(Phase.RECEIVING, Disk.SECTOR_BYTES);
    } else {
      block(Phase.RECEIVING, (command.count() * Platters.FORMAT_BYTES + 1) & ~1);
    }
  }

  private void endSector() {
    if (command.operation() == Operation.FORMAT_TRACK) {
      platters.format(buffer, command.count());
      sectorsLeft = 0;
    } else if (command.operation() == Operation.WRITE) {
      platters.write(buffer);
    }
    if (--sectorsLeft > 0 && platters.find()) {
      moveData();
    } else {
      endCommand();
    }
  }

  private void endCommand() {
    if (!platters.hung()) {
      end(platters.troubled() ? ERROR : 0);
    }
  }

  private void end(int status) {
    work(Phase.IDLE, NEVER);
    outcome = status;
    interrupt = true;
  }
}
