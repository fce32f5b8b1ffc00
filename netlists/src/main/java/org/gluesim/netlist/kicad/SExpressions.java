package org.gluesim.netlist.kicad;

import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;

/** The syntax of KiCad's boards and netlist exports: lists of bare or quoted atoms. */
final class SExpressions {
  private final String text;
  private final String file;
  private int at;
  private int line = 1;
  private int lineStart;

  private SExpressions(String text, String file) {
    this.text = text;
    this.file = file;
  }

  /** Reads a text that begins with a list. */
  static void parse(String text, String file, Tree tree) {
    new SExpressions(text, file).parse(tree);
  }

  private void parse(Tree tree) {
    do {
      char c = next();
      if (c == '(') {
        Place place = place();
        at++;
        tree.open(next() == '"' ? quoted() : bare(), place);
      } else if (c == ')') {
        at++;
        tree.close();
      } else {
        tree.atom(c == '"' ? quoted() : bare());
      }
    } while (tree.depth() > 0);
    if (skipSpace()) {
      throw new NetlistException(
          place(), "There is more after the end. Is there a ) too many above?");
    }
  }

  private char next() {
    if (!skipSpace()) {
      throw new NetlistException(place(), "The file ends too soon: a ( is never closed.");
    }
    return text.charAt(at);
  }

  /** Whether anything is left. */
  private boolean skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      advance();
    }
    return at < text.length();
  }

  private char advance() {
    char c = text.charAt(at++);
    if (c == '\n') {
      line++;
      lineStart = at;
    }
    return c;
  }

  /** Backslashes and quotes are ordinary here: KiCad 5 writes Windows paths bare. */
  private String bare() {
    int start = at;
    while (at < text.length() && text.charAt(at) > ' ' && "()".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private String quoted() {
    Place start = place();
    StringBuilder atom = new StringBuilder();
    at++;
    while (at < text.length() && text.charAt(at) != '\n') {
      char c = advance();
      if (c == '"') {
        return atom.toString();
      }
      int escape = c == '\\' && at < text.length() ? "\"\\nrt".indexOf(text.charAt(at)) : -1;
      if (escape >= 0) {
        at++;
        c = "\"\\\n\r\t".charAt(escape);
      }
      atom.append(c);
    }
    throw new NetlistException(start, "This text has no closing quote on its line.");
  }

  private Place place() {
    return new Place(file, line, at - lineStart + 1);
  }
}
