package org.gluesim.netlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Random;

/** Damages a valid file in the ways that editors, merges and broken downloads do. */
public final class Mutations {
  private static final List<String> INSERTS =
      List.of(
          "(",
          ")",
          "{",
          "}",
          "[",
          "]",
          "<",
          ">",
          "&",
          "\"",
          "\\",
          ",",
          ":",
          ".",
          "/*",
          "//",
          "\n",
          "\r",
          " ",
          "\0",
          "\\uD800",
          "🙂",
          "İ",
          "-",
          "0",
          "0x",
          "null",
          "true",
          "[]",
          "{}",
          "\"\"",
          "1e999",
          "99999999999999999999",
          "{0..7}",
          "{0..999999}",
          "{..}",
          "{slash}",
          "<![CDATA[",
          "<!--");

  private Mutations() {}

  public static String of(String text, long seed) {
    Random random = new Random(seed);
    StringBuilder out = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !out.isEmpty(); edits--) {
      int from = random.nextInt(out.length());
      int to = Math.min(out.length(), from + 1 + random.nextInt(random.nextBoolean() ? 2 : 40));
      String insert = INSERTS.get(random.nextInt(INSERTS.size()));
      switch (random.nextInt(9)) {
        case 0 -> out.setLength(from);
        case 1, 2 -> out.delete(from, to);
        case 3 -> out.insert(random.nextInt(out.length()), out.substring(from, to));
        case 4, 5 -> out.insert(from, insert);
        default -> replaceQuoted(out, from, insert);
      }
    }
    // A file cannot hold half of a surrogate pair.
    return new String(out.toString().getBytes(UTF_8), UTF_8);
  }

  /** Often leaves the syntax whole, so that the damage gets past the parser. */
  private static void replaceQuoted(StringBuilder out, int from, String insert) {
    int open = out.indexOf(" \"", from);
    int close = open < 0 ? -1 : out.indexOf("\"", open + 2);
    if (close > 0) {
      out.replace(open + 1, close + 1, from % 2 == 0 ? insert : '"' + insert + '"');
    }
  }
}
