package org.gluesim.waveform.markup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.gluesim.netlist.text.Names;

/**
 * Builds SVG or HTML in which text can only ever be text. Attributes are given as names and values
 * in turn; a {@code Double} is rounded to two places, and an empty value leaves its attribute out.
 */
public final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** A UTF-8 resource beside {@code owner}, such as a style sheet. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  public Markup open(String tag, Object... attributes) {
    start(tag, attributes);
    out.append('>');
    open.push(tag);
    return this;
  }

  /** Closes the innermost open element. */
  public Markup close() {
    out.append("</").append(open.pop()).append('>');
    return this;
  }

  /** An element that holds only text. */
  public Markup leaf(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  public Markup empty(String tag, Object... attributes) {
    start(tag, attributes);
    out.append("/>\n");
    return this;
  }

  /** Adds text. The result is pure ASCII, so that it survives any encoding on its way out. */
  public Markup text(String text) {
    for (int c : Names.printable(text).codePoints().toArray()) {
      switch (c) {
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '&' -> out.append("&amp;");
        case '"' -> out.append("&quot;");
        case 0xFFFE, 0xFFFF -> out.append("&#65533;"); // XML forbids these two.
        default -> out.append(c < 0x7F ? Character.toString(c) : "&#" + c + ";");
      }
    }
    return this;
  }

  /** Adds what is already markup. */
  public Markup raw(String markup) {
    out.append(markup);
    return this;
  }

  private void start(String tag, Object[] attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      Object given = attributes[i + 1];
      String value = given instanceof Double real ? number(real) : given.toString();
      if (!value.isEmpty()) {
        out.append(' ').append(attributes[i]).append("=\"");
        text(value);
        out.append('"');
      }
    }
  }

  /** The markup so far, with every open element closed. */
  @Override
  public String toString() {
    StringBuilder whole = new StringBuilder(out);
    open.forEach(tag -> whole.append("</").append(tag).append('>'));
    return whole.toString();
  }
}
