package org.gluesim.netlist;

import org.gluesim.netlist.text.Names;

/** One thing wrong with the user's input. */
public record Problem(Place place, String message) {
  /** One printable line, in the form that editors can jump to. */
  @Override
  public String toString() {
    String where = place.toString();
    return Names.printable(where.isEmpty() ? message : where + ": " + message);
  }
}
