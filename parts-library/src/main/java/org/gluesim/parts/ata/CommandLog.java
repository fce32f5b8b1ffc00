package org.gluesim.parts.ata;

/** Hears of each command as it starts. */
interface CommandLog {
  /**
   * Reports a command.
   *
   * @param lba its first sector, or -1 if it takes no address or its CHS address does not exist
   * @param count the sectors that it asks for; 0 if it takes no address
   * @param outcome how it will end, if the host sees it through
   */
  void started(Command command, int code, long lba, int count, Outcome outcome);
}
