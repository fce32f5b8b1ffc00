package org.gluesim.waveform.markup;

import org.gluesim.netlist.text.Names;

/** What the drawings share: a sheet with its own background, and text of a known width. */
public final class Svg {
  /** The advance of the 12 px monospaced font that labels use. */
  private static final double LETTER = 7.3;

  private static final String STYLE = Markup.resource(Svg.class, "drawing.css");

  private Svg() {}

  /** A drawing, left open. It is opaque, so that it reads on any page. */
  public static Markup sheet(String kind, String title, double width, double height) {
    String box = numbers(0, 0, width, height);
    return new Markup()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "class",
            "gluesim " + kind,
            "role",
            "img",
            "width",
            width,
            "height",
            height,
            "viewBox",
            box)
        .leaf("title", title)
        .raw("\n<style>\n" + STYLE + "</style>\n")
        .empty("rect", "class", "paper", "width", width, "height", height);
  }

  public static void path(Markup svg, String style, Object outline) {
    svg.empty("path", "class", style, "d", outline);
  }

  public static void text(Markup svg, String style, double x, double y, String text) {
    svg.leaf("text", text, "class", style, "x", x, "y", y).raw("\n");
  }

  /** One path command, such as M with two numbers. */
  public static String op(char command, double... numbers) {
    return command + numbers(numbers);
  }

  public static String numbers(double... numbers) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < numbers.length; i++) {
      text.append(i == 0 ? "" : " ").append(Markup.number(numbers[i]));
    }
    return text.toString();
  }

  public static String box(double left, double top, double right, double bottom) {
    return op('M', left, top) + op('H', right) + op('V', bottom) + op('H', left) + "Z";
  }

  /** The dot that marks the first path, or the diamond of the second. */
  public static String glyph(boolean first) {
    return first ? "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0" : "m-5 0l5-5 5 5-5 5z";
  }

  public static double width(String label) {
    // East Asian letters take two cells.
    return LETTER * Names.printable(label).codePoints().map(c -> c < 0x2E80 ? 1 : 2).sum();
  }

  /** Cuts the middle out of a long name: its end, a bit number say, often matters most. */
  public static String shorten(String name, int letters) {
    int[] all = Names.printable(name).codePoints().toArray();
    if (all.length <= letters) {
      return Names.printable(name);
    }
    int head = (letters - 2) / 2;
    int tail = letters - 2 - head;
    return new String(all, 0, head) + ".." + new String(all, all.length - tail, tail);
  }
}
