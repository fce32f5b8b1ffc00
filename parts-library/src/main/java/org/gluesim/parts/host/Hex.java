package org.gluesim.parts.host;

import java.util.Locale;
import org.gluesim.kernel.Signal;

/** Numbers as Z80 and PC manuals write them. */
public final class Hex {
  private Hex() {}

  /** At least two digits, as in 0Ah and 320h. */
  public static String of(int value) {
    return digits(value, 2);
  }

  public static String digits(int value, int least) {
    String digits = Integer.toHexString(value).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, least - digits.length())) + digits + "h";
  }

  /** An 8-bit signal: in hex, or bit by bit if any is X. */
  public static String sample(long signal) {
    if (Signal.unknown(signal) == 0) {
      return of(Signal.high(signal));
    }
    StringBuilder bits = new StringBuilder();
    for (int bit = 7; bit >= 0; bit--) {
      bits.append(Signal.letter(signal, bit));
    }
    return bits + "b";
  }
}
