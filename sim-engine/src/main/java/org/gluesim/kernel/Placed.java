package org.gluesim.kernel;

import java.util.Arrays;
import java.util.List;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Connection;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.text.Names;
import org.jspecify.annotations.Nullable;

/** A part with its model, and the node on each pin of the model's pinout. */
final class Placed {
  final Part part;
  final Model model;

  /** By pin index; {@link Design#OPEN} where nothing is connected. */
  final int[] nodes;

  /** By pin index, the net as the netlist names it; null where nothing is connected. */
  final @Nullable String[] nets;

  /** Adds a problem for each connection that the pinout does not allow. */
  Placed(Part part, Model model, Problems problems) {
    this.part = part;
    this.model = model;
    int pins = model.pinout().pins().size();
    nodes = new int[pins];
    nets = new String[pins];
    Arrays.fill(nodes, Design.OPEN);
    for (Connection connection : part.connections()) {
      String fault = connect(connection);
      if (fault != null) {
        problems.add(connection.place(), fault);
      }
    }
  }

  private @Nullable String connect(Connection connection) {
    int index = model.pinout().indexOf(connection.pin());
    if (index < 0) {
      return noSuchPin(connection.pin());
    }
    Pin pin = model.pinout().pins().get(index);
    String net = connection.net();
    String where = part.ref() + " pin " + (pin.number() + " (" + pin.name() + ")").strip();
    if (nets[index] != null) {
      return where + " is connected twice: to " + nets[index] + " and to " + net + ".";
    }
    boolean rail = Board.isRail(net);
    if (pin.kind() == Pin.Kind.POWER && rail && !net.equals(pin.name())) {
      return where + " is a supply pin, but is connected to " + net + ".";
    }
    nets[index] = net;
    return null;
  }

  private String noSuchPin(String written) {
    List<Pin> pins = model.pinout().pins();
    List<String> names = pins.stream().map(Pin::name).distinct().toList();
    String hint = Names.suggestion(written, names);
    if (written.chars().allMatch(Character::isDigit) || hint.isEmpty()) {
      List<String> numbers =
          pins.stream().map(Pin::number).filter(n -> !n.isEmpty()).sorted(Names.NATURAL).toList();
      hint = " Its pins are " + String.join(" ", names);
      if (!numbers.isEmpty()) {
        hint += ", numbered " + numbers.get(0) + " to " + numbers.get(numbers.size() - 1);
      }
      hint += ".";
    }
    return part.ref() + " (" + model.type() + ") has no pin \"" + written + "\"." + hint;
  }

  int index(String pin) {
    int index = model.pinout().indexOf(pin);
    if (index < 0) {
      throw new IllegalArgumentException(model.type() + " has no pin " + pin);
    }
    return index;
  }
}
