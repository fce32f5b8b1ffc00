package org.gluesim.parts.importer;

import org.gluesim.netlist.Board;
import org.gluesim.parts.importer.Item.Kind;

/** What is known of a ROM or a RAM without a model: that only its data pins are outputs. */
final class Memories {
  private static final String TYPES =
      "(^|[A-Z ])(2[789][A-Z]{0,2}\\d{2,4}|39[SLV]F\\d|6[12]C?\\d{2,3}|AS6C)|ROM|FLASH|SRAM";

  private Memories() {}

  static boolean isOne(Item item) {
    return item.kind == Kind.CHIP && item.mentions(TYPES);
  }

  /** JEDEC's byte-wide DIPs have their eight data pins around the ground pin. */
  static boolean isInput(Item item, String pad) {
    int size = item.highestPad;
    if ((size != 24 && size != 28 && size != 32) || !pad.matches("\\d{1,2}") || !isOne(item)) {
      return false;
    }
    int fromGround = Integer.parseInt(pad) - size / 2;
    return item.net(size / 2).equals(Board.GND) && (fromGround < -3 || fromGround > 5);
  }
}
