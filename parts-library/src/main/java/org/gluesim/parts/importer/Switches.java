package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Value;
import org.gluesim.parts.importer.Item.Kind;
import org.gluesim.parts.importer.Item.Pair;

/** Turns switches and jumper headers into parts, and closes the contacts that the user names. */
final class Switches {
  private static final int LARGEST = 32;
  private static final double LARGEST_LED_OHMS = 1000;
  private static final Pattern JOIN = Pattern.compile("(.+):([^:]+)");
  private static final Pattern CONTACT = Pattern.compile("([^-]+)-([^-]+)");

  private Switches() {}

  static void fit(Draft draft, List<String> joins) {
    Nets nets = new Nets(draft.items);
    for (Item item : draft.all(Kind.CONNECTOR)) {
      if (looksLikeOne(item, nets)) {
        item.become(Kind.SWITCH, "switch");
        item.contacts.addAll(contacts(item));
      }
    }
    Set<Item> set = new HashSet<>();
    joins.forEach(join -> set.add(join(draft, join)));
    for (Item item : draft.all(Kind.SWITCH)) {
      String maker = (item.footprint.isEmpty() ? item.symbol : item.footprint);
      if (!set.contains(item) && maker.contains("Bridged")) {
        close(item, Pair.of(1, 2));
        if (maker.contains("Bridged123")) {
          close(item, Pair.of(2, 3));
        }
        draft.assumptions.add(item.label() + " is made with its pads bridged, and is left so.");
      }
    }
    draft.all(Kind.SWITCH).forEach(item -> item.parameters.put("note", Value.of(item.value)));
  }

  /** A small header is a jumper unless it is said, or wired, to lead off the board. */
  private static boolean looksLikeOne(Item item, Nets nets) {
    int size = item.highestPad;
    if (size < 2 || size > LARGEST) {
      return false;
    } else if (isSwitch(item) || item.mentions("JUMPER")) {
      return true;
    }
    boolean forLed =
        size == 2 && item.pins.values().stream().anyMatch(net -> endsAtResistor(net, nets));
    return !forLed
        && !item.mentions("LED|POWER|PWR|SERIAL|UART|FTDI|JTAG|USB|RJ\\d\\d|DSUB|JACK")
        && (size <= 4 || (size % 2 == 0 && !item.mentions("1X\\d")));
  }

  private static boolean endsAtResistor(String net, Nets nets) {
    return Draft.isSignal(net)
        && nets.on(net).size() == 2
        && nets.on(net).stream()
            .anyMatch(
                end ->
                    end.item().type.equals("resistor")
                        && Resistors.amount(end.item().value, Value::ohms)
                            .map(ohms -> Value.of(ohms).ohms())
                            .filter(ohms -> ohms > 0 && ohms <= LARGEST_LED_OHMS)
                            .isPresent());
  }

  private static boolean isSwitch(Item item) {
    return item.prefix().matches("SW|S|DIP|DSW") || item.mentions("SW_|SWITCH|DIPS|DIP-\\d");
  }

  /** The pads that a slider or a shunt can join. Which face each other is in no file. */
  private static List<Pair> contacts(Item item) {
    int size = item.highestPad;
    List<Pair> contacts;
    if (size % 2 == 1 || item.mentions("1X\\d")) {
      contacts = pairs(size - 1, n -> Pair.of(n, n + 1));
    } else {
      List<Pair> dip = pairs(size / 2, n -> Pair.of(n, size + 1 - n));
      List<Pair> header = pairs(size / 2, n -> Pair.of(2 * n - 1, 2 * n));
      List<Pair> rows = pairs(size / 2, n -> Pair.of(n, n + size / 2));
      List<Pair> along = pairs(size - 2, n -> Pair.of(n, n + 2));
      List<Pair> likeliest = isSwitch(item) ? dip : item.mentions("TOP_BOTTOM") ? rows : header;
      contacts =
          Stream.of(likeliest, header, size == 6 ? along : dip, dip, rows)
              .filter(all -> all.stream().noneMatch(pair -> isIdle(item, pair)))
              .findFirst()
              .orElse(likeliest);
    }
    return contacts.stream().filter(pair -> isWired(item, pair) && !isIdle(item, pair)).toList();
  }

  private static List<Pair> pairs(int count, IntFunction<Pair> pair) {
    return IntStream.rangeClosed(1, count).mapToObj(pair).toList();
  }

  private static boolean isWired(Item item, Pair pair) {
    return item.pins.containsKey(pair.one()) && item.pins.containsKey(pair.other());
  }

  /** Whether nobody would draw a contact here: within one net, or across the supply. */
  private static boolean isIdle(Item item, Pair pair) {
    String one = item.net(pair.one());
    String other = item.net(pair.other());
    return isWired(item, pair) && (one.equals(other) || (Board.isRail(one) && Board.isRail(other)));
  }

  private static Item join(Draft draft, String written) {
    String option = "--join " + written;
    Matcher join = JOIN.matcher(written);
    if (!join.matches()) {
      throw draft.refusal(option + ": expected REF:PAD-PAD, such as SW1:1-16.");
    }
    Item item = draft.named(join.group(1), option);
    if (item.kind.active() || item.kind == Kind.BUS_LINES) {
      throw draft.refusal(option + ": " + item.label() + " is not a switch or a jumper.");
    } else if (item.kind != Kind.SWITCH) {
      item.become(Kind.SWITCH, "switch");
      item.links.clear();
      item.parameters.clear();
    }
    for (String contact : join.group(2).split(",", -1)) {
      Matcher pads = CONTACT.matcher(contact);
      Pair pair =
          pads.matches()
              ? new Pair(PartSorter.padName(pads.group(1)), PartSorter.padName(pads.group(2)))
              : new Pair("", "");
      if (!item.pads.containsAll(List.of(pair.one(), pair.other()))
          || pair.one().equals(pair.other())) {
        throw draft.refusal(
            option
                + ": expected two of "
                + item.ref
                + "'s pads, "
                + String.join(" ", item.pads)
                + ".");
      }
      if (!close(item, pair)) {
        draft.guesses.add(option + " changes nothing, since a pad is not connected.");
      }
    }
    return item;
  }

  private static boolean close(Item item, Pair pair) {
    if (isWired(item, pair) && !isClosed(item, pair)) {
      item.links.add(pair);
    }
    return isWired(item, pair);
  }

  private static boolean isClosed(Item item, Pair pair) {
    return item.links.stream().anyMatch(link -> link.has(pair.one()) && link.has(pair.other()));
  }

  static List<Pair> open(Item item) {
    return item.contacts.stream().filter(pair -> !isClosed(item, pair)).toList();
  }

  static List<String> describeOpen(Draft draft) {
    Set<Item> onPath = DrivePath.whole(draft).items;
    List<String> lines = new ArrayList<>();
    for (Item item : draft.all(Kind.SWITCH)) {
      if (!open(item).isEmpty()) {
        String contacts = open(item).stream().map(Pair::toString).collect(Collectors.joining(" "));
        String effect = onPath.contains(item) ? "" : ", off the drive's path";
        lines.add(item.label() + ": " + contacts + effect);
      }
    }
    return lines;
  }
}
