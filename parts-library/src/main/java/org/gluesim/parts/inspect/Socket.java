package org.gluesim.parts.inspect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.gluesim.parts.drive.DriveModel;
import org.gluesim.parts.logic.Chip;
import org.gluesim.parts.logic.PartNumber;
import org.jspecify.annotations.Nullable;

/** One part as it is wired: control pins that are tied to a rail decide what its other pins do. */
final class Socket {
  private static final Pattern ENABLE = Pattern.compile("/?\\d?OE\\d?");

  private static final List<Mask> MASKS =
      List.of(
          new Mask("/LOAD", Board.VCC, "[A-D]"),
          new Mask("A/B", Board.GND, "\\dB"),
          new Mask("A/B", Board.VCC, "\\dA"),
          new Mask("\\d?CLK", Board.GND, "\\d?D"),
          new Mask("\\d?CLK", Board.VCC, "\\d?D"));

  final String ref;
  final Model model;

  /** Null unless it is 74-series logic. */
  final @Nullable PartNumber logic;

  private final Map<String, Lead> leads = new HashMap<>();
  private final Map<String, Pin.Kind> kinds = new HashMap<>();

  /** With {@code control} tied to {@code rail}, the chip never reads the {@code ignored} pins. */
  private record Mask(Pattern control, String rail, Pattern ignored) {
    Mask(String control, String rail, String ignored) {
      this(Pattern.compile(control), rail, Pattern.compile(ignored));
    }
  }

  Socket(String ref, Model model) {
    this.ref = ref;
    this.model = model;
    logic = PartNumber.of(model).orElse(null);
  }

  void connect(Lead lead) {
    leads.put(lead.pin().name(), lead);
  }

  @Nullable Lead lead(String pin) {
    return leads.get(pin);
  }

  List<Pin> pins() {
    return model.pinout().pins();
  }

  /** Whether it is a host or a drive: what the board's signals are for. */
  boolean isEnd() {
    return model.role() == Model.Role.HOST || model instanceof DriveModel;
  }

  /** Whether the part itself holds the pin high. ATA-3 table 4 gives a drive's /DASP 10k. */
  boolean pullsUp(Pin pin) {
    return logic != null
        ? logic.chip().isPulledUp(pin)
        : model instanceof DriveModel && pin.name().equals("/DASP");
  }

  String label(Pin pin) {
    boolean numbered = !pin.number().isEmpty();
    return ref + " pin " + (numbered ? pin.number() + " (" + pin.name() + ")" : pin.name());
  }

  Pin.Kind kind(Pin pin) {
    boolean switched = pin.kind() == Pin.Kind.THREE_STATE || pin.kind() == Pin.Kind.BIDIRECTIONAL;
    if (logic == null || !switched) {
      return pin.kind();
    }
    Chip chip = logic.chip();
    return kinds.computeIfAbsent(pin.name(), name -> switchedKind(chip, pin));
  }

  private Pin.Kind switchedKind(Chip chip, Pin pin) {
    boolean always = true;
    for (Pin feeder : chip.feeders(pin)) {
      if (ENABLE.matcher(feeder.name()).matches()) {
        boolean activeLow = feeder.name().startsWith("/");
        if (tied(feeder.name(), activeLow ? Board.VCC : Board.GND)) {
          return Pin.Kind.UNUSED;
        }
        always &= tied(feeder.name(), activeLow ? Board.GND : Board.VCC);
      }
    }
    if (pin.kind() == Pin.Kind.BIDIRECTIONAL) {
      boolean sideA = pin.name().startsWith("A");
      if (tied("DIR", sideA ? Board.VCC : Board.GND)) {
        return Pin.Kind.INPUT;
      } else if (!tied("DIR", sideA ? Board.GND : Board.VCC)) {
        return Pin.Kind.BIDIRECTIONAL;
      }
    }
    return always ? Pin.Kind.OUTPUT : Pin.Kind.THREE_STATE;
  }

  /** The pins whose level can reach a pin of a chip or a transistor. */
  List<Pin> feeders(Pin output) {
    Pin.Kind kind = kind(output);
    if (kind == Pin.Kind.INPUT || kind == Pin.Kind.UNUSED) {
      return List.of();
    } else if (logic == null) {
      return isTransistor() ? model.pinout().find("B").stream().toList() : List.of();
    }
    List<Pin> all = logic.chip().feeders(output);
    List<Pin> feeders = new ArrayList<>(all);
    for (Pin control : all) {
      for (Mask mask : MASKS) {
        if (tied(control.name(), mask.rail) && mask.control.matcher(control.name()).matches()) {
          feeders.removeIf(pin -> mask.ignored.matcher(pin.name()).matches());
        }
      }
    }
    return feeders;
  }

  boolean isTransistor() {
    return model.type().equals("npn") || model.type().equals("pnp");
  }

  private boolean tied(String pin, String rail) {
    Lead lead = leads.get(pin);
    return lead != null && lead.node().name.equals(rail);
  }
}
