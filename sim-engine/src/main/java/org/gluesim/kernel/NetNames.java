package org.gluesim.kernel;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Short names for groups of nets. */
final class NetNames {
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,9})");

  private NetNames() {}

  /** D0 to D7 in any order give "D0..7"; null for nets that are not one unbroken numbered run. */
  static @Nullable String run(List<String> nets) {
    String stem = null;
    TreeSet<Integer> numbers = new TreeSet<>();
    for (String net : nets) {
      Matcher numbered = NUMBERED.matcher(net);
      if (!numbered.matches() || (stem != null && !stem.equals(numbered.group(1)))) {
        return null;
      }
      stem = numbered.group(1);
      numbers.add(Integer.valueOf(numbered.group(2)));
    }
    boolean unbroken = numbers.size() > 1 && numbers.last() - numbers.first() == nets.size() - 1;
    return unbroken && numbers.size() == nets.size()
        ? stem + numbers.first() + ".." + numbers.last()
        : null;
  }

  /**
   * The nets of a port that are named like the one on {@code bit}: of D0..7 and DD8..15, one set.
   */
  static List<String> siblings(Port port, int bit) {
    String stem = stem(port.net(bit));
    return IntStream.range(0, port.pins.length)
        .mapToObj(port::net)
        .filter(net -> !net.isEmpty() && stem(net).equals(stem))
        .toList();
  }

  private static String stem(String net) {
    Matcher numbered = NUMBERED.matcher(net);
    return numbered.matches() ? numbered.group(1) : net;
  }

  static String join(List<String> nets) {
    return Objects.requireNonNullElse(run(nets), String.join(", ", nets));
  }
}
