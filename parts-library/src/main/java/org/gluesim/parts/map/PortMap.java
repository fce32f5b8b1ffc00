package org.gluesim.parts.map;

import java.util.List;
import java.util.Optional;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.cycle.CycleKind;
import org.gluesim.parts.host.Hex;

/**
 * What each bus cycle at each address does on a board, found through its gates at typical delays.
 *
 * @param states the board after reset and, if they change it, after the script's set-up writes
 * @param notes what is true of the whole map, a sentence each
 */
public record PortMap(String name, List<State> states, List<String> notes) {
  public PortMap {
    states = List.copyOf(states);
    notes = List.copyOf(notes);
  }

  /**
   * Tries every kind of cycle at every address that the wired lines tell apart.
   *
   * @throws NetlistException if the board has no host, or hangs it
   */
  public static PortMap of(Gluesim board) {
    return new Mapper(board).map(kind -> true);
  }

  /** Like {@link #of}, but quicker: it tries only IN and OUT. */
  public static PortMap ofPorts(Gluesim board) {
    return new Mapper(board).map(CycleKind::io);
  }

  /** The board as a driver meets it: the last of the states. */
  public State working() {
    return states.get(states.size() - 1);
  }

  /** What a cycle does to a part. */
  public enum Effect {
    /** A drive's select and its read strobe overlap. */
    READS,
    WRITES,
    /** A drive's select or strobe is X, so it may be accessed. */
    UNKNOWN,
    /** A latch or flip-flop captures its inputs. */
    CLOCKS,
    /** A drive's select goes low, but there is no access. */
    SELECTS
  }

  /** Addresses from {@code first} to {@code last}, both included. */
  public record Range(int first, int last) {
    @Override
    public String toString() {
      return first == last ? Hex.of(first) : Hex.of(first) + "-" + Hex.of(last);
    }
  }

  /**
   * One effect of one kind of cycle.
   *
   * @param pin the drive's select; empty for a latch, and for {@link Effect#UNKNOWN}
   * @param addresses on the usual port lines: A0-A7 of a Z80, A0-A9 of a PC; empty for any
   * @param within where the whole address must lie; empty if the higher lines make no difference
   */
  public record Entry(
      CycleKind cycle,
      Effect effect,
      String part,
      String pin,
      List<Range> addresses,
      List<Range> within) {
    public Entry {
      addresses = List.copyOf(addresses);
      within = List.copyOf(within);
    }
  }

  /**
   * The ports that reach one register of a drive, or clock one latch. They ascend, and leave out
   * aliases on the lines above the usual ones.
   *
   * @param pin the drive's select, such as /CS0; empty for a latch
   * @param number what the drive's address pins hold; 0 for a latch
   * @param in the ports that read the register, or that clock the latch on an IN
   */
  public record Register(String part, String pin, int number, List<Integer> in, List<Integer> out) {
    public Register {
      in = List.copyOf(in);
      out = List.copyOf(out);
    }
  }

  /** The map in one state of the board. */
  public record State(boolean afterSetUp, List<Entry> entries, List<Register> registers) {
    public State {
      entries = List.copyOf(entries);
      registers = List.copyOf(registers);
    }

    /** A drive's register, if any port reaches it. */
    public Optional<Register> register(String drive, String select, int number) {
      return registers.stream()
          .filter(r -> r.part.equals(drive) && r.pin.equals(select) && r.number == number)
          .findFirst();
    }

    /** The latches that a port clocks. */
    public List<Register> latches() {
      return registers.stream().filter(register -> register.pin.isEmpty()).toList();
    }
  }
}
