package org.gluesim.parts.passive;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Connection;
import org.gluesim.netlist.Part;
import org.jspecify.annotations.Nullable;

/** Reads the passive parts of one board. */
public final class Passives {
  private final Board board;
  private @Nullable Set<String> loadedNets;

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
      case "resistor", "resistor-pack" -> new ResistorModel(type, part, touchesCapacitor(part));
      case "capacitor" -> new CapacitorModel(part);
      case "diode", "led" -> new DiodeModel(type, part);
      case "npn", "pnp" -> new TransistorModel(type, part, board.minFactor());
      default -> new SwitchModel(part);
    };
  }

  private boolean touchesCapacitor(Part resistor) {
    if (loadedNets == null) {
      loadedNets = new HashSet<>();
      for (Part part : board.parts()) {
        if (part.type().isText() && part.type().text().strip().equalsIgnoreCase("capacitor")) {
          loadedNets.addAll(signalNets(part));
        }
      }
    }
    return !Collections.disjoint(loadedNets, signalNets(resistor));
  }

  static List<String> signalNets(Part part) {
    return part.connections().stream().map(Connection::net).filter(net -> !isRail(net)).toList();
  }

  static boolean isRail(String net) {
    return net.equals(Board.VCC) || net.equals(Board.GND);
  }

  /** Pins 1 to {@code count}, which have no names. */
  static Pinout numbered(int count) {
    return new Pinout(
        IntStream.rangeClosed(1, count)
            .mapToObj(n -> Pin.of(n, Integer.toString(n), Pin.Kind.PASSIVE))
            .toList());
  }
}
