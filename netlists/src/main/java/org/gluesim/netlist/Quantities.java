package org.gluesim.netlist;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and physical quantities, in the spellings of datasheets, assemblers and schematics. */
final class Quantities {
  private static final int LONGEST_NUMBER = 64;
  private static final BigDecimal LONGEST_TIME_PS = BigDecimal.TEN.pow(18);

  private static final Pattern INTEGER =
      Pattern.compile("([-+]?)(?:(\\d+)|(?:0x|\\$)([0-9a-f]+)|([0-9a-f]+)h)");
  private static final Pattern AMOUNT =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?)\\h*([a-z]*)");

  /** The marking code of IEC 60062, where the multiplier stands for the decimal point: 4K7. */
  private static final Pattern MARKING = Pattern.compile("(\\d*)([rkmpnu])(\\d+)");

  // Each unit with its power of ten.
  private static final Map<String, Integer> PICOSECONDS =
      Map.of("ps", 0, "ns", 3, "us", 6, "ms", 9, "s", 12);
  private static final Map<String, Integer> HERTZ = Map.of("hz", 0, "khz", 3, "mhz", 6, "ghz", 9);
  private static final Map<String, Integer> OHMS = Map.of("", 0, "r", 0, "k", 3, "m", 6, "meg", 6);
  private static final Map<String, Integer> FARADS = Map.of("p", -12, "n", -9, "u", -6, "m", -3);

  private Quantities() {}

  static long integer(Value value, long min, long max) {
    String expected = "a whole number, such as 247 or \"0xF7\"";
    Matcher match = INTEGER.matcher(spelling(value, expected));
    if (!match.matches()) {
      throw value.expected(expected);
    }
    boolean hex = match.group(2) == null;
    String digits = match.group(!hex ? 2 : match.group(3) != null ? 3 : 4);
    BigInteger number = new BigInteger(match.group(1) + digits, hex ? 16 : 10);
    if (number.bitLength() > 63 || number.longValue() < min || number.longValue() > max) {
      throw value.expected("a number from " + min + " to " + (hex ? withHex(max) : max));
    }
    return number.longValue();
  }

  static double decimal(Value value, double min, double max) {
    double number = amount(value, Map.of("", 0), "", "a number, such as 0.4").doubleValue();
    if (!Double.isFinite(number) || number < min || number > max) {
      throw value.expected("a number from " + plain(min) + " to " + plain(max));
    }
    return number;
  }

  static long signedTime(Value value) {
    BigDecimal ps = amount(value, PICOSECONDS, "", "a time with its unit, such as \"12.5ns\"");
    if (ps.abs().compareTo(LONGEST_TIME_PS) > 0) {
      throw value.expected("a time of at most 1000000 s");
    }
    if (ps.stripTrailingZeros().scale() > 0) {
      throw value.expected("a time in whole picoseconds");
    }
    return ps.longValueExact();
  }

  static double hertz(Value value) {
    double hz =
        amount(value, HERTZ, "", "a frequency with its unit, such as \"4MHz\"").doubleValue();
    if (hz < 1e-3 || hz > 1e11) {
      throw value.expected("a frequency from 0.001 Hz to 100 GHz");
    }
    return hz;
  }

  static double ohms(Value value) {
    return component(value, OHMS, "ohms?$", "a resistance, such as \"470\", \"4.7k\" or \"4K7\"");
  }

  static double farads(Value value) {
    return component(value, FARADS, "f$", "a capacitance, such as \"100pF\" or \"4n7\"");
  }

  private static double component(
      Value value, Map<String, Integer> multipliers, String unit, String expected) {
    double amount = amount(value, multipliers, unit, expected).doubleValue();
    if (amount < 0 || Double.isInfinite(amount)) {
      throw value.expected(expected);
    }
    return amount;
  }

  /** A number times its unit. Zero needs no unit. */
  private static BigDecimal amount(
      Value value, Map<String, Integer> units, String optionalUnit, String expected) {
    String text = spelling(value, expected);
    if (!optionalUnit.isEmpty()) {
      text = text.replaceFirst("\\h*" + optionalUnit, "");
      Matcher marking = MARKING.matcher(text);
      if (marking.matches()) {
        text = marking.group(1) + "." + marking.group(3) + marking.group(2);
      }
    }
    Matcher match = AMOUNT.matcher(text);
    if (match.matches()) {
      BigDecimal number = new BigDecimal(match.group(1));
      Integer power = units.get(match.group(2));
      if (power != null) {
        return number.scaleByPowerOfTen(power);
      }
      if (number.signum() == 0 && match.group(2).isEmpty()) {
        return BigDecimal.ZERO;
      }
    }
    throw value.expected(expected);
  }

  /** In lower case, with the micro and ohm signs spelt in ASCII. */
  private static String spelling(Value value, String expected) {
    if (!value.isScalar() || value.text().length() > LONGEST_NUMBER) {
      throw value.expected(expected);
    }
    String text = value.text().strip().toLowerCase(Locale.ROOT);
    return text.replace('µ', 'u').replace('μ', 'u').replace('−', '-').replace("ω", "ohm");
  }

  private static String withHex(long number) {
    return number + " (0x" + Long.toHexString(number).toUpperCase(Locale.ROOT) + ")";
  }

  private static String plain(double number) {
    return Double.isFinite(number) ? Units.plain(BigDecimal.valueOf(number)) : "any size";
  }
}
