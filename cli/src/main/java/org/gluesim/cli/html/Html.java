package org.gluesim.cli.html;

import java.util.List;
import org.gluesim.report.Verdict;
import org.gluesim.waveform.markup.Markup;

/** The small pieces that every part of a page uses. */
final class Html {
  private static final int LONGEST_TEXT = 600;

  private Html() {}

  /** A verdict as a word and a sign, so that it needs no colour. */
  static void badge(Markup html, Verdict verdict) {
    html.leaf("span", verdict.toString(), "class", "badge " + verdict);
  }

  /** Cuts a text whose length the netlist decides. */
  static String clip(String text) {
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Starts a table and leaves its body open. A heading that starts with # is over numbers. */
  static Markup table(Markup html, String style, List<String> headings) {
    html.open("table", "class", style).open("thead").open("tr");
    for (String heading : headings) {
      boolean numeric = heading.startsWith("#");
      html.leaf("th", heading.substring(numeric ? 1 : 0), "class", numeric ? "number" : "");
    }
    return html.close().close().open("tbody");
  }
}
