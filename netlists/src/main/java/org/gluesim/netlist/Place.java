package org.gluesim.netlist;

/** Where something was written. Lines and columns count from 1; 0 means unknown. */
public record Place(String file, int line, int column) {
  /** The place of a value that a program made. */
  static final Place NOWHERE = new Place("", 0, 0);

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
