package org.gluesim.parts.logic;

import java.util.List;

/**
 * One port of a chip: pins that have the same job and the same figures.
 *
 * @param units its pins in each of the chip's independent gates or sections
 */
record Group(int index, Role role, List<List<String>> units) {
  boolean has(String pin) {
    for (List<String> pins : units) {
      if (pins.contains(pin)) {
        return true;
      }
    }
    return false;
  }
}
