package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gluesim.kernel.Model;

/**
 * A type of the catalogue, without maker, revision or package.
 *
 * @param number such as 74688
 * @param family such as HC; empty if none is named
 */
public record PartNumber(String number, String family) {
  /** The original series, which has no letters in its numbers. */
  static final String TTL = "TTL";

  private static final Pattern WRITTEN =
      Pattern.compile("[A-Z]{0,4}[57]4([A-Z]{0,4})([0-9]{2,4})(?:[A-Z][A-Z0-9]*)?(?:[-,/#_ ].*)?");

  /** Each family's lenders, nearest first. */
  private static final Map<String, List<String>> NEIGHBOURS = new LinkedHashMap<>();

  static {
    for (List<String> row : Table.read("families.txt")) {
      NEIGHBOURS.put(row.get(0), Table.words(row.get(1)));
    }
  }

  /** Every family that can be named, whether it has figures of its own or borrows them. */
  public static List<String> families() {
    return List.copyOf(NEIGHBOURS.keySet());
  }

  /**
   * Reads 74688, 74xx688, SN74HC688N and the like, in any case. Empty if the catalogue lacks it.
   */
  public static Optional<PartNumber> parse(String written) {
    return split(written)
        .filter(type -> Chip.numbers().contains(type.number))
        .filter(type -> type.family.isEmpty() || NEIGHBOURS.containsKey(type.family));
  }

  /** The type of a part on a board. Empty if it is not 74-series logic. */
  public static Optional<PartNumber> of(Model model) {
    return model instanceof LogicModel logic ? Optional.of(logic.number) : Optional.empty();
  }

  /** Like {@link #parse}, for any number and family. */
  static Optional<PartNumber> split(String written) {
    Matcher matcher = WRITTEN.matcher(written.strip().toUpperCase(Locale.ROOT));
    if (!matcher.matches()) {
      return Optional.empty();
    }
    String letters = matcher.group(1);
    boolean any = letters.equals("X") || letters.equals("XX");
    return Optional.of(new PartNumber("74" + matcher.group(2), any ? "" : letters));
  }

  public Chip chip() {
    return Chip.of(number);
  }

  /** The type whose figures stand for this one: itself, its twin, or its nearest family. */
  public PartNumber lender() {
    List<String> order = new ArrayList<>(List.of(family));
    order.addAll(NEIGHBOURS.getOrDefault(family, List.of()));
    Chip chip = chip();
    for (String near : order) {
      if (chip.families().contains(near)) {
        return new PartNumber(number, near);
      } else if (chip.twin != null && Chip.of(chip.twin).families().contains(near)) {
        return new PartNumber(chip.twin, near);
      }
    }
    return new PartNumber(number, chip.families().get(0));
  }

  /** Such as 74HC688. */
  @Override
  public String toString() {
    return "74" + (family.equals(TTL) ? "" : family) + number.substring(2);
  }
}
