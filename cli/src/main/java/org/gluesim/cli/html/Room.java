package org.gluesim.cli.html;

import java.util.List;
import java.util.function.Function;
import org.gluesim.waveform.markup.Markup;

/** A share of a page's size limit. Markup is ASCII, so a character is a byte. */
final class Room {
  private int left;

  Room(int bytes) {
    left = bytes;
  }

  int left() {
    return left;
  }

  /** Takes the room for {@code markup} if there is enough, and says whether there was. */
  boolean take(String markup) {
    boolean fits = markup.length() <= left;
    left -= fits ? markup.length() : 0;
    return fits;
  }

  /**
   * The markup of as many of the first items as fit in one part in {@code share} of what is left.
   */
  <T> Fitted fit(List<T> items, int share, Function<T, String> markup) {
    Room part = new Room(left / share);
    StringBuilder fitted = new StringBuilder();
    int count = 0;
    for (; count < items.size(); count++) {
      String next = markup.apply(items.get(count));
      if (!part.take(next)) {
        break;
      }
      fitted.append(next);
    }
    left -= fitted.length();
    return new Fitted(fitted.toString(), count, items.size() - count);
  }

  /** A paragraph that owns up to what was dropped; empty if nothing was. */
  static String apology(int dropped, String noun) {
    String text = "Left out, to keep this page small: " + Html.count(dropped, noun) + ".";
    return dropped == 0 ? "" : new Markup().leaf("p", text, "class", "note").toString();
  }

  /** What fitted, and how many items did and did not. */
  record Fitted(String markup, int shown, int dropped) {
    String apology(String noun) {
      return Room.apology(dropped, noun);
    }
  }
}
