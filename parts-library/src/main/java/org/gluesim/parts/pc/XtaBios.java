package org.gluesim.parts.pc;

import java.util.List;
import org.gluesim.kernel.Signal;
import org.gluesim.netlist.Units;
import org.gluesim.parts.drive.Drive;
import org.gluesim.parts.host.Hex;
import org.gluesim.parts.host.ScriptRun;
import org.gluesim.parts.xta.DriveType;

/**
 * The Model 30 BIOS's procedures for its fixed disk, as Rob Reilink's notes on the XT-Attachment
 * interface give them, with 80h to Attention before each command block. Each returns its INT 13h
 * status.
 */
final class XtaBios {
  static final int OK = 0x00;
  static final int CORRECTED = 0x11;

  private static final int INVALID_COMMAND = 0x01;
  private static final int UNDEFINED_ERROR = 0xBB;
  private static final int SENSE_FAILED = 0xFF;

  /** The byte and bits of the sense block, and their status, in the order that they are tried. */
  private static final int[][] CAUSES = {
    {0, 0x80, 0xAA}, {0, 0x10, 0xCC}, {1, 0x40, 0x10}, {1, 0x20, 0x02},
    {1, 0x10, 0x0B}, {1, 0x08, 0x40}, {1, 0x04, UNDEFINED_ERROR}, {1, 0x01, 0x04},
    {2, 0x40, 0x20}, {2, 0x10, 0x0A}, {9, 0xFF, CORRECTED}
  };

  private static final int IRQ = 5;
  private static final int SENSE_BYTES = 14;
  private static final int TYPE_BYTE = 12;

  private static final int DATA_READY = 0x10;
  private static final int BUSY = 0x04;
  private static final int REQUEST = 0x02;
  private static final int RESET = 0x80;
  private static final int IRQ_ENABLE = 0x02;
  private static final int DMA_ENABLE = 0x01;
  private static final int ERROR = 0x80;
  private static final int REFUSED = 0x60;
  private static final int START_COMMAND = 0x80;
  private static final int START_SENSE = 0x20;
  private static final int START_DATA = 0x10;

  private final ScriptRun<PcMachine> run;
  private final PcMachine machine;
  private final int dataPort;
  private final int controlPort;
  private final int attentionPort;
  private final int[] sense = new int[SENSE_BYTES];

  XtaBios(ScriptRun<PcMachine> run, int base) {
    this.run = run;
    machine = run.machine();
    dataPort = base;
    controlPort = base + 2;
    attentionPort = base + 4;
  }

  int reset() {
    machine.out(controlPort, RESET);
    machine.out(controlPort, IRQ_ENABLE);
    awaitInterrupt("end its reset");
    return outcome();
  }

  /** Reads the sense block, compares it with the drive's own, and notes the drive type. */
  int sense() {
    await(BUSY, 0, "stop being busy");
    machine.out(attentionPort, START_SENSE);
    await(DATA_READY, DATA_READY, "offer its sense block");
    byte[] expected = drive().identity();
    for (int i = 0; i < SENSE_BYTES; i++) {
      await(DATA_READY, DATA_READY, "offer a sense byte");
      long sample = machine.inToMemory(dataPort);
      if (run.host().compared(ScriptRun.matches(sample, 0xFF, expected[i]))) {
        run.host()
            .describeData(
                "byte "
                    + i
                    + " of the sense block was read as "
                    + Hex.sample(sample)
                    + ", not "
                    + Hex.of(expected[i] & 0xFF));
      }
      sense[i] = Signal.high(sample);
    }
    machine.sensedType = sense[TYPE_BYTE];
    await(REQUEST, REQUEST, "end its sense block");
    return ScriptRun.matches(machine.in(attentionPort, ERROR), ERROR, 0) ? OK : SENSE_FAILED;
  }

  /** The geometry that the drive reported, which is asked for once, as at boot. */
  DriveType type() {
    if (machine.sensedType < 0) {
      sense();
    }
    int number = machine.sensedType;
    return DriveType.of(number)
        .orElseThrow(
            () ->
                run.host()
                    .dataFailure(
                        "the sense block gave drive type "
                            + number
                            + ", which the BIOS does not know"));
  }

  /** A command that moves no data. */
  int command(int[] block) {
    send(block);
    awaitInterrupt("end command " + Hex.of(block[0]));
    return outcome();
  }

  /** A command whose data moves by DMA. */
  int command(int[] block, int buffer, int bytes, boolean toMemory) {
    send(block);
    await(REQUEST, REQUEST, "get ready for the data of command " + Hex.of(block[0]));
    int status = outcome();
    if (status != OK) {
      return status;
    }
    DmaChannel.program(machine, buffer, bytes, toMemory);
    machine.out(controlPort, IRQ_ENABLE | DMA_ENABLE);
    machine.out(attentionPort, START_DATA);
    if (!machine.awaitInterrupt(IRQ, run.timeout())) {
      throw timedOut("end command " + Hex.of(block[0]), noInterrupt() + ", and " + moved(bytes));
    }
    DmaChannel.mask(machine);
    status = outcome();
    if (status == OK && machine.dma.moved() != bytes) {
      throw run.host()
          .dataFailure(
              "command " + Hex.of(block[0]) + " ended without an error, but " + moved(bytes));
    }
    return status;
  }

  private String moved(int bytes) {
    return "DMA had moved " + machine.dma.moved() + " of " + bytes + " bytes";
  }

  private void send(int[] block) {
    machine.out(controlPort, IRQ_ENABLE);
    await(BUSY, 0, "stop being busy");
    machine.out(attentionPort, START_COMMAND);
    for (int value : block) {
      await(DATA_READY, DATA_READY, "ask for a command byte");
      machine.outFromMemory(dataPort, value);
    }
  }

  private int outcome() {
    long status = machine.in(attentionPort, ERROR | REFUSED);
    if (ScriptRun.matches(status, ERROR, 0)) {
      return OK;
    } else if (!ScriptRun.matches(status, REFUSED, 0)) {
      return INVALID_COMMAND;
    } else if (sense() != OK) {
      return SENSE_FAILED;
    }
    for (int[] cause : CAUSES) {
      if ((sense[cause[0]] & cause[1]) != 0) {
        return cause[2];
      }
    }
    return UNDEFINED_ERROR;
  }

  private void await(int mask, int value, String what) {
    long status = run.tryPoll(controlPort, mask, value, mask);
    if (!ScriptRun.matches(status, mask, value)) {
      throw timedOut(
          what,
          "after "
              + Units.time(run.timeout())
              + ", port "
              + Hex.of(controlPort)
              + " still read "
              + Hex.sample(status));
    }
  }

  private void awaitInterrupt(String what) {
    if (!machine.awaitInterrupt(IRQ, run.timeout())) {
      throw timedOut(what, noInterrupt());
    }
  }

  private String noInterrupt() {
    return machine.noInterrupt(IRQ, run.timeout());
  }

  private RuntimeException timedOut(String what, String evidence) {
    return run.host().timedOut("timed out waiting for the drive to " + what + ": " + evidence);
  }

  Drive drive() {
    List<Drive> drives = run.host().drives();
    if (drives.isEmpty()) {
      throw run.host()
          .dataFailure(
              "something answered at port " + Hex.of(controlPort) + ", but the board has no drive");
    }
    return drives.get(0);
  }
}
