package org.gluesim.parts.passive;

import java.util.List;
import java.util.stream.IntStream;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Connection;
import org.gluesim.netlist.Part;

/** Reads the passive parts of one board. */
public final class Passives {
  private final Board board;

  public Passives(Board board) {
    this.board = board;
  }

  /** The pins of a passive type; none for those whose pins the netlist chooses. */
  public static Pinout pinout(String type) {
    return switch (type) {
      case "resistor", "capacitor" -> numbered(2);
      case "diode", "led" -> DiodeModel.PINOUT;
      case "npn", "pnp" -> TransistorModel.PINOUT;
      default -> numbered(0);
    };
  }

  public Model model(String type, Part part) {
    return switch (type) {
      case "resistor", "resistor-pack" -> new ResistorModel(type, part);
      case "capacitor" -> new CapacitorModel(part);
      case "diode", "led" -> new DiodeModel(type, part);
      case "npn", "pnp" -> new TransistorModel(type, part, board.minFactor());
      default -> new SwitchModel(part);
    };
  }

  static List<String> signalNets(Part part) {
    return part.connections().stream()
        .map(Connection::net)
        .filter(net -> !Board.isRail(net))
        .toList();
  }

  /** Pins 1 to {@code count}, which have no names. */
  static Pinout numbered(int count) {
    return new Pinout(
        IntStream.rangeClosed(1, count)
            .mapToObj(n -> Pin.of(n, Integer.toString(n), Pin.Kind.PASSIVE))
            .toList());
  }
}
