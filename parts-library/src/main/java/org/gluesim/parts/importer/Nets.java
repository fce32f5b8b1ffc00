package org.gluesim.parts.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Item.Pair;

/** The pins on each net of a draft, as it was when this was made. */
final class Nets {
  private final Map<String, List<End>> ends = new TreeMap<>(Names.NATURAL);

  record End(Item item, String pin) {
    /** Whether the host sets the net's level, at least at times. */
    boolean isHostOutput() {
      return item.kind == Kind.HOST && (drivesBothWays() || pin.equals("/RESET"));
    }

    boolean drivesBothWays() {
      return switch (item.kindOf(pin)) {
        case OUTPUT, THREE_STATE, BIDIRECTIONAL -> true;
        default -> false;
      };
    }

    boolean drives() {
      return drivesBothWays()
          || isHostOutput()
          || item.kindOf(pin) == Pin.Kind.OPEN_COLLECTOR
          || (item.kind == Kind.TRANSISTOR && !pin.equals("B"));
    }

    /** Whether this is a pin with no model, which may be an output. */
    boolean mayDrive() {
      return !item.kind.modelled() && !Memories.isInput(item, pin);
    }

    /** The nets at the far side of its resistor, diode or contacts. */
    Stream<String> across(boolean openContactsToo) {
      return Stream.concat(
              item.links.stream(), openContactsToo ? item.contacts.stream() : Stream.<Pair>empty())
          .filter(pair -> pair.has(pin))
          .map(pair -> item.net(pair.opposite(pin)))
          .filter(net -> !net.isEmpty());
    }

    @Override
    public String toString() {
      return item.ref + " pin " + pin;
    }
  }

  Nets(Collection<Item> items) {
    for (Item item : items) {
      item.pins.forEach(
          (pin, net) -> ends.computeIfAbsent(net, n -> new ArrayList<>()).add(new End(item, pin)));
    }
  }

  List<String> signals() {
    return ends.keySet().stream().filter(Draft::isSignal).toList();
  }

  List<End> on(String net) {
    return ends.getOrDefault(net, List.of());
  }

  boolean has(String net, Predicate<End> wanted) {
    return on(net).stream().anyMatch(wanted);
  }

  /** A net and those that passives join to it. Rails are in it, but are not crossed. */
  Set<String> cluster(String net, boolean openContactsToo) {
    return flood(Set.of(net), from -> on(from).stream().flatMap(e -> e.across(openContactsToo)));
  }

  /** Whether a pin on a signal of the net's cluster is as wanted. */
  boolean near(String net, boolean openContactsToo, Predicate<End> wanted) {
    return cluster(net, openContactsToo).stream().anyMatch(n -> !Board.isRail(n) && has(n, wanted));
  }

  /** Whether no modelled part drives or pulls the net, with the switches as they are set. */
  boolean floats(String net) {
    return !near(net, false, End::drives) && cluster(net, false).stream().noneMatch(Board::isRail);
  }

  static Set<String> flood(Collection<String> from, Function<String, Stream<String>> next) {
    Set<String> seen = new LinkedHashSet<>();
    Deque<String> queue = new ArrayDeque<>(from);
    while (!queue.isEmpty()) {
      String net = queue.remove();
      if (!net.isEmpty() && seen.add(net) && !Board.isRail(net)) {
        next.apply(net).forEach(queue::add);
      }
    }
    return seen;
  }
}
