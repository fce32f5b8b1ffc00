package org.gluesim.parts.ata;

/** A way in which a driver breaks the ATA protocol. */
enum Mistake {
  WRITE_WHILE_BUSY("a register was written while the drive was busy (BSY), so the write was lost"),
  WRITE_DURING_TRANSFER("a register was written in the middle of a data transfer (DRQ set)"),
  COMMAND_DURING_TRANSFER("a new command was given with the last transfer left unfinished"),
  TRANSFER_UNFINISHED("the run ended with a data transfer left unfinished"),
  STATUS_TOO_SOON("Status was read within 400 ns of a command, when it still shows its old value"),
  READ_WITHOUT_DRQ("the Data register was read while the drive had no data ready (DRQ clear)"),
  WRITE_WITHOUT_DRQ("the Data register was written while the drive wanted no data (DRQ clear)"),
  READ_DURING_WRITE("the Data register was read while the drive was waiting to be given data"),
  WRITE_DURING_READ("the Data register was written while the drive had data waiting to be read"),
  COMMAND_WHILE_ASLEEP("a command was given after SLEEP, from which only a reset wakes a disk");

  private final String sentence;

  Mistake(String sentence) {
    this.sentence = sentence;
  }

  String sentence() {
    return sentence;
  }
}
