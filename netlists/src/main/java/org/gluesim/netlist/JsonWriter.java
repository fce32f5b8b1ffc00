package org.gluesim.netlist;

import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.Locale;
import org.gluesim.netlist.text.Names;

/** Lays JSON out for people: what fits stays on one line, and plain values fill their lines. */
final class JsonWriter {
  private static final int WIDTH = 100;

  private final StringBuilder out = new StringBuilder();
  private int lineStart;

  private JsonWriter() {}

  static String write(Value value) {
    JsonWriter writer = new JsonWriter();
    writer.value(value, 0);
    return writer.out.toString();
  }

  private void value(Value value, int depth) {
    if (!value.isList() && !value.isObject()) {
      scalar(value);
      return;
    }
    int start = out.length();
    if (!oneLine(value) && !children(value).isEmpty()) {
      out.setLength(start);
      manyLines(value, depth);
    }
  }

  /** Appends the value on the current line. Gives up, returning false, once the line is full. */
  private boolean oneLine(Value value) {
    if (!value.isList() && !value.isObject()) {
      scalar(value);
      return fits();
    }
    out.append(value.isList() ? '[' : '{');
    Iterator<String> keys = keys(value);
    String separator = "";
    for (Value child : children(value)) {
      out.append(separator);
      separator = ", ";
      key(keys);
      if (!oneLine(child)) {
        return false;
      }
    }
    out.append(value.isList() ? ']' : '}');
    return fits();
  }

  private void manyLines(Value value, int depth) {
    boolean fill = depth > 0 && children(value).stream().allMatch(Value::isScalar);
    out.append(value.isList() ? '[' : '{');
    Iterator<String> keys = keys(value);
    boolean first = true;
    for (Value child : children(value)) {
      out.append(first ? "" : ",");
      int before = out.length();
      if (fill && !first) {
        out.append(' ');
      } else {
        newLine(depth + 1);
      }
      key(keys);
      value(child, depth + 1);
      if (fill && !first && !fits()) {
        String entry = out.substring(before + 1);
        out.setLength(before);
        newLine(depth + 1);
        out.append(entry);
      }
      first = false;
    }
    newLine(depth);
    out.append(value.isList() ? ']' : '}');
  }

  private static Collection<Value> children(Value value) {
    return value.isList() ? value.list() : value.entries().values();
  }

  private static Iterator<String> keys(Value value) {
    return value.isList() ? Collections.emptyIterator() : value.entries().keySet().iterator();
  }

  private void key(Iterator<String> keys) {
    if (keys.hasNext()) {
      string(keys.next());
      out.append(": ");
    }
  }

  private void scalar(Value value) {
    if (value.isText()) {
      string(value.text());
    } else {
      out.append(value.isScalar() ? value.text() : "null");
    }
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c == '"' || c == '\\') {
        out.append('\\').appendCodePoint(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (Names.isHidden(c) && Character.isBmpCodePoint(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04X", c));
      } else {
        out.appendCodePoint(c);
      }
    }
    out.append('"');
  }

  /** Leaves room for a comma. */
  private boolean fits() {
    return out.length() - lineStart < WIDTH;
  }

  private void newLine(int depth) {
    out.append('\n');
    lineStart = out.length();
    out.append("  ".repeat(depth));
  }
}
