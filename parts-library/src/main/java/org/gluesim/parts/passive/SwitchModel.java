package org.gluesim.parts.passive;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Value;

/** A switch or jumper with any pins. {@code closed} is true, or lists pairs such as "1-16". */
final class SwitchModel implements Model {
  private final Pinout pinout;
  private final List<List<String>> closed = new ArrayList<>();

  SwitchModel(Part part) {
    part.parameters().allowOnly("closed");
    Set<String> pins = new LinkedHashSet<>();
    part.connections().forEach(connection -> pins.add(connection.pin()));
    Value setting = part.parameters().find("closed").orElse(Value.of(false));
    if (setting.isList()) {
      setting.list().forEach(pair -> closed.add(pair(pair, pins)));
    } else if (setting.text().contains("-")) {
      closed.add(pair(setting, pins));
    } else if (setting.bool()) {
      closed.add(List.copyOf(pins));
    }
    pinout =
        new Pinout(
            pins.stream().map(pin -> new Pin("", pin, Pin.Kind.PASSIVE, List.of())).toList());
  }

  private static List<String> pair(Value written, Set<String> pins) {
    List<String> pair = List.of(written.text().split("-", -1));
    if (pair.size() != 2 || !pins.containsAll(pair)) {
      throw written.error(
          "a closed contact is two of the switch's pins with a dash between. Its pins are "
              + String.join(" ", pins)
              + ".");
    }
    return pair;
  }

  @Override
  public String type() {
    return "switch";
  }

  @Override
  public Pinout pinout() {
    return pinout;
  }

  @Override
  public List<List<String>> joins() {
    return closed;
  }

  @Override
  public void build(Wiring wiring) {}
}
