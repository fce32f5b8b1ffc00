package org.gluesim.kernel;

import java.util.List;

/**
 * One pin of a part type.
 *
 * @param number its number on the package or connector; empty if it has none
 * @param name its datasheet name, with a leading slash for active low
 * @param aliases other names that netlists may use
 */
public record Pin(String number, String name, Pin.Kind kind, List<String> aliases) {
  /** What a pin does electrically. */
  public enum Kind {
    INPUT,
    /** Always drives. */
    OUTPUT,
    THREE_STATE,
    OPEN_COLLECTOR,
    BIDIRECTIONAL,
    PASSIVE,
    /** A supply pin, named VCC or GND. */
    POWER,
    /** Has no effect on the simulation. */
    UNUSED
  }

  public Pin {
    aliases = List.copyOf(aliases);
  }

  public static Pin of(int number, String name, Kind kind, String... aliases) {
    return new Pin(Integer.toString(number), name, kind, List.of(aliases));
  }
}
