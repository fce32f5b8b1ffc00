package org.gluesim.parts.passive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Value;

/** One resistor, or a pack of them. */
public final class ResistorModel implements Model {
  private static final Pinout SINGLE = Passives.numbered(2);
  private static final int MAX_PINS = 32;

  private final String type;
  private final double ohms;
  private final Pinout pinout;
  private final List<List<String>> elements = new ArrayList<>();

  ResistorModel(String type, Part part) {
    this.type = type;
    Value parameters = part.parameters();
    if (type.equals("resistor")) {
      parameters.allowOnly("value");
      pinout = SINGLE;
      elements.add(List.of("1", "2"));
    } else {
      parameters.allowOnly("value", "layout", "size");
      int size = (int) parameters.get("size").integer(2, MAX_PINS);
      pinout = Passives.numbered(size);
      String layout = parameters.get("layout").choice(List.of("bussed", "isolated", "adjacent"));
      elements.addAll(elements(layout, size));
    }
    ohms = parameters.get("value").ohms();
  }

  /** The two pins of each resistor in a pack with this layout and this many pins. */
  public static List<List<String>> elements(String layout, int size) {
    List<List<String>> pairs = new ArrayList<>();
    for (int n = 1; n <= (layout.equals("bussed") ? size - 1 : size / 2); n++) {
      pairs.add(
          switch (layout) {
            case "bussed" -> pair(1, n + 1);
            case "isolated" -> pair(n, size + 1 - n);
            default -> pair(2 * n - 1, 2 * n);
          });
    }
    return pairs;
  }

  private static List<String> pair(int one, int other) {
    return List.of(Integer.toString(one), Integer.toString(other));
  }

  /** The two pins of each resistor in it. */
  public List<List<String>> elements() {
    return Collections.unmodifiableList(elements);
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public Pinout pinout() {
    return pinout;
  }

  @Override
  public List<List<String>> joins() {
    return ohms == 0 ? elements() : List.of();
  }

  @Override
  public void build(Wiring wiring) {
    for (List<String> pins : elements) {
      if (ohms > 0 && wiring.connected(pins.get(0)) && wiring.connected(pins.get(1))) {
        Branch.resistor(wiring, pins.get(0), pins.get(1), ohms);
      }
    }
  }
}
