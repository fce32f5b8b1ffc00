package org.gluesim.netlist.kicad;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** KiCad's conventions for the names of nets. */
final class NetNames {
  private static final Map<String, String> ESCAPES =
      Map.ofEntries(
          Map.entry("slash", "/"),
          Map.entry("backslash", "\\"),
          Map.entry("dblquote", "\""),
          Map.entry("quote", "'"),
          Map.entry("lt", "<"),
          Map.entry("gt", ">"),
          Map.entry("bar", "|"),
          Map.entry("colon", ":"),
          Map.entry("comma", ","),
          Map.entry("space", " "),
          Map.entry("dollar", "$"),
          Map.entry("tab", "\t"),
          Map.entry("return", "\n"),
          Map.entry("brace", "{"));

  /** After a tilde, braces mark an overbar. */
  private static final Pattern ESCAPE = Pattern.compile("(?<!~)\\{([a-z]{2,9})}");

  private static final Pattern AUTOMATIC = Pattern.compile("Net-\\(.*|N-\\d+");

  private NetNames() {}

  /** The name, or one made from the code for a net that has none. Code 0 is no net. */
  static String orNumbered(String name, String code) {
    return name.isEmpty() && !code.equals("0") ? "N-" + code : name;
  }

  /** Whether KiCad made the name up, because no label gave one. */
  static boolean isAutomatic(String name) {
    return AUTOMATIC.matcher(name).matches();
  }

  static boolean saysUnconnected(String name) {
    return name.startsWith("unconnected-(");
  }

  /** The text without escapes such as {slash}, which KiCad also uses in values and pin names. */
  static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(m -> Matcher.quoteReplacement(ESCAPES.getOrDefault(m.group(1), m.group())));
  }
}
