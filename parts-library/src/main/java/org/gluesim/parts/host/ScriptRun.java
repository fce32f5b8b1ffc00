package org.gluesim.parts.host;

import java.util.BitSet;
import java.util.List;
import org.gluesim.kernel.Signal;
import org.gluesim.netlist.Units;
import org.gluesim.parts.disk.Disk;
import org.gluesim.parts.drive.Drive;

/**
 * One run of a script: the host it runs on, and the procedures that steps share.
 *
 * @param <M> the kind of host
 */
public final class ScriptRun<M extends Machine> {
  /** A poll that reads X this often in a row has failed already, and would only waste time. */
  private static final int UNKNOWN_READS = 64;

  private final BusHost host;
  private final M machine;
  private final long timeout;

  /** The devices that have been switched to 8-bit transfers. */
  final BitSet eightBit = new BitSet();

  ScriptRun(BusHost host, M machine, long timeout) {
    this.host = host;
    this.machine = machine;
    this.timeout = timeout;
  }

  public BusHost host() {
    return host;
  }

  public M machine() {
    return machine;
  }

  /** How long a poll or a wait may last. */
  public long timeout() {
    return timeout;
  }

  /** Whether the {@code mask} bits of a sample are known and equal to those of {@code value}. */
  public static boolean matches(long sample, int mask, int value) {
    return (sample & Signal.spread(mask)) == Signal.of(value, mask);
  }

  /**
   * Reads a port until its {@code mask} bits equal {@code value}, or the time is up.
   *
   * @param used the bits that the caller goes on to use
   * @return the last sample
   */
  public long tryPoll(int port, int mask, int value, int used) {
    long deadline = machine.time() + timeout;
    int loop = machine.here();
    for (int unknown = 0; ; ) {
      long sample = machine.in(port, used);
      boolean matched = matches(sample, mask, value);
      unknown = (Signal.unknown(sample) & mask) == 0 ? 0 : unknown + 1;
      if (!matched && (machine.time() >= deadline || unknown == UNKNOWN_READS)) {
        return sample;
      }
      machine.test(mask, value);
      machine.branch(loop, !matched, false);
      if (matched) {
        return sample;
      }
    }
  }

  /** Like {@link #tryPoll}, but a poll that never ends fails the script. */
  public long poll(int port, int mask, int value, int used) {
    long start = machine.time();
    long sample = tryPoll(port, mask, value, used);
    if (!matches(sample, mask, value)) {
      throw host.dataFailure(
          "a poll of port "
              + Hex.of(port)
              + " never ended: it waited "
              + Units.time(Math.min(timeout, machine.time() - start))
              + " for "
              + Hex.of(value & mask)
              + " under mask "
              + Hex.of(mask)
              + ", and last read "
              + Hex.sample(sample)
              + sentInstead(sample));
    }
    return sample;
  }

  /** Tells a fault in the wiring from a drive that really gave this answer. */
  String sentInstead(long sample) {
    List<Drive> drives = host.drives();
    int sent = drives.size() == 1 ? drives.get(0).lastSent() : -1;
    return sent < 0 || matches(sample, 0xFF, sent)
        ? ""
        : "; the drive last sent " + Hex.of(sent & 0xFF);
  }

  /** Reads a sector that the drive has agreed to move. */
  public void load(Disk disk, long lba, byte[] into) {
    if (lba < 0 || lba >= disk.sectors()) {
      throw host.dataFailure(
          "the drive accepted sector "
              + lba
              + ", which it does not have: the address did not arrive intact");
    }
    disk.read(lba, into);
  }

  /** Checks byte {@code index} of sector {@code lba}, or of the identity block if that is -1. */
  public void compare(long sample, byte[] expected, int index, long lba, String verb) {
    if (host.compared(matches(sample, 0xFF, expected[index]))) {
      host.describeData(
          "byte "
              + index
              + " of "
              + (lba < 0 ? "the IDENTIFY block" : "sector " + lba)
              + " "
              + verb
              + " "
              + Hex.sample(sample)
              + ", not "
              + Hex.of(expected[index] & 0xFF));
    }
  }
}
