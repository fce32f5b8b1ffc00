package org.gluesim.netlist.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Ordering, matching and printing of the names that users choose. */
public final class Names {
  /** Numbers inside names count by value, so U2 comes before U10. A total order. */
  public static final Comparator<String> NATURAL = new NaturalOrder();

  private static final int LONGEST_QUOTE = 80;

  private Names() {}

  /** The candidate that a misspelt name most likely meant, if any is close. Case is ignored. */
  public static Optional<String> nearest(String name, Collection<String> candidates) {
    if (name.length() > Limits.NAME_LENGTH) {
      return Optional.empty();
    }
    String wanted = name.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.max(1, (wanted.length() + 1) / 3);
    for (String candidate : candidates) {
      String other = candidate.toLowerCase(Locale.ROOT);
      boolean abbreviated =
          Math.min(wanted.length(), other.length()) >= 3
              && (other.startsWith(wanted) || wanted.startsWith(other));
      if (Math.abs(other.length() - wanted.length()) <= bestDistance) {
        int distance = distance(wanted, other);
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
          continue;
        }
        abbreviated |= distance == bestDistance;
      }
      if (abbreviated && best == null) {
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence to append to a message, with its leading space, or "" if nothing is close. */
  public static String suggestion(String name, Collection<String> candidates) {
    return nearest(name, candidates).map(near -> " Did you mean " + quote(near) + "?").orElse("");
  }

  /** The text with characters that would act on a terminal, or not show, written as escapes. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      switch (c) {
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        default -> {
          if (isHidden(c)) {
            out.append(String.format(Locale.ROOT, "\\u%04X", c));
          } else {
            out.appendCodePoint(c);
          }
        }
      }
    }
    return out.toString();
  }

  public static boolean isHidden(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  /** A user's text for a message: in quotes, and cut if it is long. */
  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  /** Edit distance in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] rows = new int[3][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
