package org.gluesim.netlist;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gluesim.netlist.text.Limits;
import org.gluesim.netlist.text.Names;
import org.gluesim.netlist.text.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** The {a..b} notation for runs of pins and nets, in both directions. */
final class Ranges {
  private static final int SHORTEST_RUN = 3;
  private static final Pattern BRACES = Pattern.compile("\\{([^{}]*\\.\\.[^{}]*)}");
  private static final Pattern BOUNDS =
      Pattern.compile(" *(\\d{1,9}|[A-Za-z]) *\\.\\. *(\\d{1,9}|[A-Za-z]) *");

  private Ranges() {}

  /**
   * The names that one name stands for, made only as they are read. With several ranges, the last
   * counts fastest.
   */
  static List<String> expand(String name, Place place) {
    if (name.length() > Limits.NAME_LENGTH) {
      throw new NetlistException(
          place, Limits.exceeded(Limits.NAME_LENGTH, "characters in a name"));
    }
    Matcher range = name.contains("..") ? BRACES.matcher(name) : null;
    if (range == null || !range.find()) {
      return List.of(name);
    }
    String head = name.substring(0, range.start());
    List<String> tails = expand(name.substring(range.end()), place);
    List<String> steps = steps(range.group(1), Limits.RANGE / tails.size(), place);
    return lazy(
        steps.size() * tails.size(),
        i -> head + steps.get(i / tails.size()) + tails.get(i % tails.size()));
  }

  /** How many names one name stands for. A broken range stands for none. */
  static int size(String name) {
    try {
      return expand(name, Place.NOWHERE).size();
    } catch (NetlistException e) {
      return 0;
    }
  }

  /** The net of each pin of a key in "pins", whose value is a name, a range or a list of those. */
  static List<String> nets(String key, int pins, Value target) {
    List<List<String>> runs = new ArrayList<>();
    long total = 0;
    for (Value item : target.isList() ? target.list() : List.of(target)) {
      if (!item.isScalar()) {
        throw item.expected("the name of a net (leave an unconnected pin out)");
      }
      List<String> run = expand(item.text(), item.place());
      runs.add(run);
      total += run.size();
    }
    if (!target.isList() && runs.get(0).get(0).equals(target.text())) {
      return Collections.nCopies(pins, runs.get(0).get(0));
    }
    if (total != pins) {
      throw target.error(
          Names.quote(key)
              + " is "
              + count(pins, "pin")
              + ", but goes to "
              + count(total, "net")
              + ".");
    }
    List<String> nets = new ArrayList<>(pins);
    runs.forEach(nets::addAll);
    return nets;
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static List<String> lazy(int size, IntFunction<String> element) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  private static List<String> steps(String range, int room, Place place) {
    Matcher bounds = BOUNDS.matcher(range);
    if (!bounds.matches()
        || Character.getType(bounds.group(1).charAt(0))
            != Character.getType(bounds.group(2).charAt(0))) {
      throw new NetlistException(
          place, Names.quote("{" + range + "}") + " is not a range such as {0..7} or {A..D}.");
    }
    String from = bounds.group(1);
    String to = bounds.group(2);
    boolean numeric = NaturalOrder.isDigit(from, 0);
    int first = numeric ? Integer.parseInt(from) : from.charAt(0);
    int last = numeric ? Integer.parseInt(to) : to.charAt(0);
    if (Math.abs(last - first) >= room) {
      throw new NetlistException(place, Limits.exceeded(Limits.RANGE, "names in a range"));
    }
    int width = Math.max(paddedWidth(from), paddedWidth(to));
    return lazy(
        Math.abs(last - first) + 1,
        i -> {
          int at = last < first ? first - i : first + i;
          String step = numeric ? Integer.toString(at) : Character.toString(at);
          return "0".repeat(Math.max(0, width - step.length())) + step;
        });
  }

  private static int paddedWidth(String bound) {
    return bound.startsWith("0") ? bound.length() : 0;
  }

  /** A "pins" object with runs of consecutive pins on consecutive nets, or one net, as ranges. */
  static Value collapse(Value pins) {
    List<String> keys = List.copyOf(pins.entries().keySet());
    List<Value> nets = List.copyOf(pins.entries().values());
    IntFunction<String> net = i -> nets.get(i).isText() ? nets.get(i).text() : "..";
    Map<String, Value> collapsed = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); ) {
      boolean more = i + 1 < keys.size();
      Run pinRun = more ? Run.between(keys.get(i), keys.get(i + 1)) : null;
      Run netRun = more ? Run.between(net.apply(i), net.apply(i + 1)) : null;
      int length = 0;
      while (pinRun != null
          && netRun != null
          && i + length < keys.size()
          && length < Limits.RANGE
          && pinRun.hasAt(length, keys.get(i + length))
          && netRun.hasAt(length, net.apply(i + length))) {
        length++;
      }
      if (pinRun != null && netRun != null && length >= SHORTEST_RUN) {
        collapsed.put(pinRun.range(length), Value.of(netRun.range(length)));
        i += length;
      } else {
        collapsed.put(keys.get(i), nets.get(i));
        i++;
      }
    }
    return pins.withEntries(collapsed);
  }

  /** Names that count up or down by one. With a step of 0, the head is the whole name. */
  private record Run(String head, int first, int step, String tail) {
    static @Nullable Run between(String a, String b) {
      if (a.contains("..") || a.length() > Limits.NAME_LENGTH / 2) {
        return null;
      }
      if (a.equals(b)) {
        return new Run(a, 0, 0, "");
      }
      int start = 0;
      while (start < Math.min(a.length(), b.length()) && a.charAt(start) == b.charAt(start)) {
        start++;
      }
      while (NaturalOrder.isDigit(a, start - 1)) {
        start--;
      }
      int end = NaturalOrder.endOfDigits(a, start);
      if (end == start || end - start > 8) {
        return null;
      }
      int first = Integer.parseInt(a.substring(start, end));
      Run up = new Run(a.substring(0, start), first, 1, a.substring(end));
      return up.hasAt(1, b) ? up : new Run(up.head, first, -1, up.tail);
    }

    boolean hasAt(int index, String name) {
      int number = first + index * step;
      return number >= 0 && name.equals(step == 0 ? head : head + number + tail);
    }

    String range(int length) {
      return step == 0
          ? head
          : head + "{" + first + ".." + (first + (length - 1) * step) + "}" + tail;
    }
  }
}
