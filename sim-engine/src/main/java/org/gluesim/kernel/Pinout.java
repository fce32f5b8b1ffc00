package org.gluesim.kernel;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pins of a part type, found by number or by name as people write it. */
public final class Pinout {
  private static final Pattern BAR = Pattern.compile("(\\d*)(?:~\\{(.+)}|[~/!*-](.+))|(.+)[-#*]");

  private final List<Pin> pins;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  /** Where pins share a name, such as GND, the name means the first. */
  public Pinout(List<Pin> pins) {
    this.pins = List.copyOf(pins);
    for (int i = 0; i < pins.size(); i++) {
      Pin pin = pins.get(i);
      if (!pin.number().isEmpty()) {
        exact.put(pin.number(), i);
      }
      exact.putIfAbsent(pin.name(), i);
      loose.putIfAbsent(normal(pin.name()), i);
      for (String alias : pin.aliases()) {
        loose.putIfAbsent(normal(alias), i);
      }
    }
  }

  public List<Pin> pins() {
    return pins;
  }

  /** Takes any letter case, and /RD, ~RD, ~{RD} or RD-; plain RD too if no other pin is RD. */
  public Optional<Pin> find(String written) {
    int index = indexOf(written);
    return index < 0 ? Optional.empty() : Optional.of(pins.get(index));
  }

  int indexOf(String written) {
    Integer index = exact.get(written);
    if (index != null) {
      return index;
    }
    String normal = normal(written);
    index = loose.get(normal);
    if (index == null) {
      index = loose.get("/" + normal);
    }
    if (index == null && normal.startsWith("0")) {
      index = exact.get(normal.substring(1));
    }
    return index == null ? -1 : index;
  }

  private static String normal(String name) {
    String upper = name.strip().toUpperCase(Locale.ROOT);
    Matcher barred = BAR.matcher(upper);
    if (!barred.matches()) {
      return upper;
    }
    StringBuilder normal = new StringBuilder("/");
    for (int group = 1; group <= barred.groupCount(); group++) {
      normal.append(Objects.requireNonNullElse(barred.group(group), ""));
    }
    return normal.toString();
  }
}
