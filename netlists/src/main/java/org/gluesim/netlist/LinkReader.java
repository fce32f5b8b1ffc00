package org.gluesim.netlist;

import java.nio.file.Path;

/**
 * Imports the design that a netlist points at. An import has to simulate, so it lives in a later
 * module, and is found as a service only when a netlist needs it.
 */
@Internal
public interface LinkReader {
  /** The key of a netlist that points at a design. */
  String KEY = "kicad";

  /** A netlist with its parts, and the file that they came from. */
  record Linked(Value netlist, Path file) {}

  /** Reads what is under {@link #KEY}. Its paths start from {@code folder}. */
  Linked read(Value link, Path folder);
}
