package org.gluesim.netlist;

import java.math.BigDecimal;
import java.math.MathContext;

/** Times and frequencies as people read them, the same in every locale. */
public final class Units {
  private static final String[] TIME_UNITS = {"ns", "us", "ms", "s"};
  private static final String[] FREQUENCY_UNITS = {"Hz", "kHz", "MHz", "GHz"};
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private Units() {}

  /** Such as "12.5 ns" or "1.25 us": six significant digits, so exact below a microsecond. */
  public static String time(long ps) {
    return scaled(BigDecimal.valueOf(ps, 3), TIME_UNITS);
  }

  /** The exact number of nanoseconds, such as "-38.6". */
  public static String nanos(long ps) {
    return plain(BigDecimal.valueOf(ps, 3));
  }

  /** Such as "4.77 MHz", to six significant digits. */
  public static String frequency(double hz) {
    return scaled(BigDecimal.valueOf(hz), FREQUENCY_UNITS);
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static String scaled(BigDecimal amount, String[] units) {
    BigDecimal rounded = amount.round(SIX_DIGITS);
    int unit = 0;
    while (unit < units.length - 1 && Math.abs(rounded.doubleValue()) >= 1000) {
      rounded = rounded.movePointLeft(3);
      unit++;
    }
    return plain(rounded) + " " + units[unit];
  }
}
