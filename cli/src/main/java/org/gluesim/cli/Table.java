package org.gluesim.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.gluesim.netlist.text.Names;

/** Lines up rows of text in columns. */
final class Table {
  private final String alignment;
  private final List<List<String>> rows = new ArrayList<>();

  /** {@code alignment} has an l or an r for each column; further columns go left. */
  Table(String alignment) {
    this.alignment = alignment;
  }

  void add(String... cells) {
    add(List.of(cells));
  }

  void add(List<String> cells) {
    rows.add(cells.stream().map(Names::printable).toList());
  }

  /** The last cell of a row may be as long as it likes, and so a row of one cell is a heading. */
  void print(PrintWriter out, String indent) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        if (i + 1 < row.size() || (i > 0 && right(i))) {
          widths[i] = Math.max(widths[i], row.get(i).length());
        }
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        String cell = row.get(i);
        String gap = " ".repeat(row.size() == 1 ? 0 : Math.max(0, widths[i] - cell.length()));
        line.append(right(i) ? gap + cell : cell + gap).append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private boolean right(int column) {
    return column < alignment.length() && alignment.charAt(column) == 'r';
  }
}
