package org.gluesim.netlist.kicad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.kicad.KicadDesign.Component;
import org.gluesim.netlist.kicad.KicadDesign.Net;
import org.gluesim.netlist.kicad.KicadDesign.Pad;
import org.gluesim.netlist.text.Limits;
import org.gluesim.netlist.text.Names;

/** Takes components and pads as a file gives them, and evens out what differs between formats. */
final class DesignBuilder {
  /** A component that is still being read. */
  static final class Draft {
    final String reference;
    final Place place;
    String value = "";
    String footprint = "";
    String libraryPart = "";
    boolean doNotPopulate;
    private final Map<String, DraftPad> pads = new LinkedHashMap<>();

    private Draft(String reference, Place place) {
      this.reference = reference;
      this.place = place;
    }
  }

  /** All the pads of a component that have one number. */
  private static final class DraftPad {
    final List<String> nets = new ArrayList<>(1);
    String function = "";
  }

  /** How far a net reaches from the first pad seen on it. */
  private static final class Reach {
    final Draft component;
    final String pad;
    boolean otherPads;
    boolean otherComponents;

    Reach(Draft component, String pad) {
      this.component = component;
      this.pad = pad;
    }
  }

  private final Place file;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<String, Reach> reaches = new HashMap<>();
  private int pads;

  DesignBuilder(Place file) {
    this.file = file;
  }

  Draft add(String reference, Place place) {
    limit(drafts.size() + 1, Limits.PARTS, "parts", place);
    limit(reference.length(), Limits.NAME_LENGTH, "characters in a name", place);
    Draft draft = new Draft(reference.isBlank() ? "UNNAMED" : reference.strip(), place);
    drafts.add(draft);
    return draft;
  }

  /** Adds a pad, with "" for no net or no function. One with no number is only a hole. */
  void connect(Draft component, String number, String net, String function, Place place) {
    limit(++pads, Limits.CONNECTIONS, "pads", place);
    limit(
        Math.max(number.length(), net.length()), Limits.NAME_LENGTH, "characters in a name", place);
    if (number.isEmpty()) {
      return;
    }
    DraftPad pad = component.pads.computeIfAbsent(number, key -> new DraftPad());
    if (!function.isEmpty()) {
      pad.function = function;
    }
    if (!net.isEmpty() && !net.equals("?")) {
      pad.nets.add(net);
      Reach reach = reaches.computeIfAbsent(net, key -> new Reach(component, number));
      reach.otherComponents |= !reach.component.equals(component);
      reach.otherPads |= !reach.pad.equals(number);
      limit(reaches.size(), Limits.NETS, "nets", place);
    }
  }

  KicadDesign build() {
    if (drafts.isEmpty()) {
      throw new NetlistException(file, "There are no components in this file.");
    }
    Map<String, String> netNames = netNames();
    List<String> references =
        UniqueNames.of(
            drafts.stream().map(draft -> draft.reference).toList(),
            reference -> reference.toUpperCase(Locale.ROOT));
    List<Component> components = new ArrayList<>();
    for (int i = 0; i < drafts.size(); i++) {
      Draft draft = drafts.get(i);
      components.add(
          new Component(
              references.get(i),
              text(draft.value),
              text(draft.footprint),
              text(draft.libraryPart),
              draft.doNotPopulate,
              pads(draft, references.get(i), netNames),
              draft.place));
    }
    components.sort(Comparator.comparing(Component::reference, Names.NATURAL));
    return new KicadDesign(components, nets(components));
  }

  /** The final name of each real net. Decoding must not join A/B and A{slash}B. */
  private Map<String, String> netNames() {
    List<String> written =
        reaches.entrySet().stream()
            .filter(entry -> isConnected(entry.getKey(), entry.getValue()))
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    List<String> decoded =
        UniqueNames.of(written.stream().map(NetNames::unescape).toList(), UnaryOperator.identity());
    Map<String, String> names = new HashMap<>();
    for (int i = 0; i < written.size(); i++) {
      names.put(written.get(i), decoded.get(i));
    }
    return names;
  }

  /** A labelled net counts even with one pad, as the label says what the pin is. */
  private static boolean isConnected(String net, Reach reach) {
    return reach.otherComponents
        || (!NetNames.saysUnconnected(net) && (reach.otherPads || !NetNames.isAutomatic(net)));
  }

  private static List<Pad> pads(Draft draft, String reference, Map<String, String> netNames) {
    List<Pad> pads = new ArrayList<>();
    draft.pads.forEach(
        (number, pad) -> {
          Optional<String> function = Optional.of(text(pad.function)).filter(f -> !f.isEmpty());
          List<String> nets = pad.nets.stream().filter(netNames::containsKey).distinct().toList();
          if (nets.isEmpty()) {
            pads.add(new Pad(reference, number, Optional.empty(), function));
          }
          for (String net : nets) {
            pads.add(new Pad(reference, number, Optional.ofNullable(netNames.get(net)), function));
          }
        });
    List<String> numbers =
        UniqueNames.of(pads.stream().map(Pad::number).toList(), UnaryOperator.identity());
    for (int i = 0; i < pads.size(); i++) {
      pads.set(i, new Pad(reference, numbers.get(i), pads.get(i).net(), pads.get(i).function()));
    }
    pads.sort(Comparator.comparing(Pad::number, Names.NATURAL));
    return pads;
  }

  private static List<Net> nets(List<Component> components) {
    Map<String, List<Pad>> padsByNet = new TreeMap<>(Names.NATURAL);
    for (Component component : components) {
      for (Pad pad : component.pads()) {
        pad.net().ifPresent(net -> padsByNet.computeIfAbsent(net, n -> new ArrayList<>()).add(pad));
      }
    }
    return padsByNet.entrySet().stream().map(net -> new Net(net.getKey(), net.getValue())).toList();
  }

  /** KiCad writes an empty field as a tilde. */
  private static String text(String written) {
    return written.equals("~") ? "" : NetNames.unescape(written).strip();
  }

  private static void limit(int count, int limit, String what, Place place) {
    if (count > limit) {
      throw new NetlistException(place, Limits.exceeded(limit, what));
    }
  }
}
