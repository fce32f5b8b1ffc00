package org.gluesim.parts.z80;

import java.util.Arrays;
import java.util.List;
import org.gluesim.parts.drive.Drive;

/**
 * Tells an endless loop from a long one: only in the first do the registers and all of memory come
 * round to the same state. It keeps one state and doubles the wait for it, as in Brent's algorithm.
 */
final class LoopWatch {
  private static final long MILLISECOND = 1_000_000_000L;

  /** How long a program may wait for something outside itself. */
  private static final long WAITING = 250 * MILLISECOND;

  /** Longer than it takes to throw away the 256 sectors of one command. */
  private static final long MOVING_DATA = 2000 * MILLISECOND;

  private static final long LOOK_EVERY = 25 * MILLISECOND;

  private final Registers registers;
  private final byte[] memory;
  private final List<Drive> drives;

  private int pc = -1;
  private int sp;
  private final int[] bytes;
  private final byte[] contents;
  private long dataAccesses;
  private long keptAt;

  private long window = LOOK_EVERY;
  private long giveUpAt = LOOK_EVERY;
  private long lookAt;

  LoopWatch(Registers registers, byte[] memory, List<Drive> drives) {
    this.registers = registers;
    this.memory = memory;
    this.drives = drives;
    bytes = new int[registers.bytes.length];
    contents = new byte[memory.length];
  }

  /** Called between instructions. */
  boolean stuck(long time) {
    if (time >= giveUpAt) {
      window *= 2;
      keep(time);
    } else if (registers.pc == pc && time >= lookAt && sameState()) {
      if (drives.stream().anyMatch(Drive::working)) {
        keep(time);
      } else if (time - keptAt >= (dataAccesses() == dataAccesses ? WAITING : MOVING_DATA)) {
        return true;
      }
      lookAt = time + LOOK_EVERY;
      giveUpAt = lookAt + window;
    }
    return false;
  }

  long dataAccesses() {
    return drives.stream().mapToLong(Drive::dataAccesses).sum();
  }

  private boolean sameState() {
    return registers.sp == sp
        && Arrays.equals(registers.bytes, bytes)
        && Arrays.equals(memory, contents);
  }

  private void keep(long time) {
    pc = registers.pc;
    sp = registers.sp;
    System.arraycopy(registers.bytes, 0, bytes, 0, bytes.length);
    System.arraycopy(memory, 0, contents, 0, contents.length);
    dataAccesses = dataAccesses();
    keptAt = time;
    lookAt = time + LOOK_EVERY;
    giveUpAt = time + window;
  }
}
