package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Board;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Nets.End;

/** The nets and parts between the host and some of the drive's pins, open switches included. */
final class DrivePath {
  private static final List<String> CONTROLS =
      List.of("/CS0", "/CS1", "/DIOR", "/DIOW", "DA0", "DA1", "DA2");

  final Set<String> signals;
  final Set<Item> items = new LinkedHashSet<>();

  /** Inputs on the path that are connected to nothing. */
  final Set<End> openPins = new LinkedHashSet<>();

  final Nets nets;

  private DrivePath(Nets nets, List<String> from, List<End> readers) {
    this.nets = nets;
    List<String> seeds = new ArrayList<>(from);
    readers.forEach(output -> feeders(output).forEach(seeds::add));
    signals = Nets.flood(seeds, this::sources);
    signals.removeIf(Board::isRail);
  }

  /** What selects, strobes and addresses the drive, and carries its data both ways. */
  static DrivePath access(Draft draft) {
    return of(draft, CONTROLS);
  }

  static DrivePath whole(Draft draft) {
    return of(draft, Stream.concat(CONTROLS.stream(), Stream.of("/RESET")).toList());
  }

  static DrivePath reset(Draft draft) {
    return new DrivePath(new Nets(draft.items), List.of(draft.drive().net("/RESET")), List.of());
  }

  private static DrivePath of(Draft draft, List<String> controls) {
    Nets nets = new Nets(draft.items);
    Item drive = draft.drive();
    List<String> from = new ArrayList<>(controls.stream().map(drive::net).toList());
    List<End> readers = new ArrayList<>();
    for (int bit = 0; bit < 16; bit++) {
      from.add(drive.net("DD" + bit));
      for (String net : downstream(nets, drive.net("DD" + bit))) {
        if (Draft.isSignal(net) && !nets.has(net, End::isHostOutput)) {
          nets.on(net).forEach(end -> readers.addAll(outputsFedBy(end)));
        }
      }
    }
    return new DrivePath(nets, from, readers);
  }

  /** The nets that a level on this one can spread to, short of the host's bus. */
  static Set<String> downstream(Nets nets, String start) {
    return Nets.flood(
        List.of(start),
        net ->
            nets.has(net, End::isHostOutput)
                ? Stream.empty()
                : nets.on(net).stream()
                    .flatMap(
                        end ->
                            Stream.concat(
                                end.across(false),
                                outputsFedBy(end).stream().map(out -> out.item().net(out.pin())))));
  }

  static boolean reachesHost(Nets nets, String start) {
    return downstream(nets, start).stream()
        .anyMatch(net -> Draft.isSignal(net) && nets.has(net, End::isHostOutput));
  }

  static List<End> outputsFedBy(End input) {
    Item item = input.item();
    return item.pins.keySet().stream()
        .filter(pin -> item.feeders(pin).contains(input.pin()))
        .map(pin -> new End(item, pin))
        .toList();
  }

  private Stream<String> sources(String net) {
    if (nets.has(net, End::isHostOutput)) {
      return Stream.empty();
    }
    List<String> found = new ArrayList<>();
    for (End end : nets.on(net)) {
      Item item = end.item();
      if (end.across(true).findAny().isPresent()) {
        items.add(item);
        end.across(true).forEach(found::add);
      } else if (item.kind == Kind.TRANSISTOR && end.drives()) {
        items.add(item);
        found.addAll(item.pins.values());
      } else if (item.kind == Kind.LOGIC && end.drives()) {
        found.addAll(feeders(end));
      }
    }
    return found.stream();
  }

  private List<String> feeders(End output) {
    Item item = output.item();
    items.add(item);
    List<String> found = new ArrayList<>();
    for (String pin : item.feeders(output.pin())) {
      if (item.pins.containsKey(pin)) {
        found.add(item.net(pin));
      } else if (item.kindOf(pin) == Pin.Kind.INPUT && !item.pullsUp(pin)) {
        openPins.add(new End(item, pin));
      }
    }
    return found;
  }

  /** The nets of the path that nothing drives or pulls. */
  List<String> floating() {
    return signals.stream().filter(net -> !inputs(net).isEmpty() && nets.floats(net)).toList();
  }

  List<End> inputs(String net) {
    return nets.on(net).stream()
        .filter(end -> end.item().kindOf(end.pin()) == Pin.Kind.INPUT)
        .filter(end -> !end.item().pullsUp(end.pin()))
        .toList();
  }
}
