package org.gluesim.parts.z80;

import java.util.List;

/** The AC characteristics in ns, from Zilog's Z8400/Z84C00 sheet and Mostek's MK3880 manual. */
final class Sheet {
  static final List<String> GRADES =
      List.of(
          "MK3880",
          "Z0840004",
          "Z0840006",
          "Z0840008",
          "Z84C0004",
          "Z84C0006",
          "Z84C0008",
          "Z84C0010",
          "Z84C0020");

  /** A row's number, and its figure for each grade. */
  private static final String FIGURES =
      """
       1 400 250 162 125 250 162 125 100  50
       6 145 110  90  80 110  90  80  65  57
       8 100  85  70  60  85  70  60  55  40
       9 100  85  70  60  85  70  60  55  40
      12 100  85  70  60  85  70  60  55  40
      13 130  95  80  70  95  80  70  65  40
      14 100  85  70  60  85  70  60  55  40
      15  50  35  30  30  35  30  30  25  12
      17  70  70  60  50  70  60  50  20 7.5
      19 130 100  80  70 100  80  70  65  45
      20 130 100  80  70 100  80  70  65  45
      21 180 130 110  95 130 110  95  80  60
      22 150 120 100  85 120 100  85  80  60
      23 110  85  70  60  85  70  60  55  40
      24 100  85  70  60  85  70  60  55  40
      25  60  50  40  30  50  40  30  25  12
      27  90  75  65  55  75  65  55  50  40
      28 110  85  70  60  85  70  60  55  40
      30  90  80  70  60  80  70  60  55  40
      32 100  80  70  60  80  70  60  55  40
      34  80  65  60  55  65  60  60  50  40
      36 300 300 260 225 300 260 225  90  70
      42  90  90  80  70  90  80  70  65  40
      51 110  85  70  60  85  70  60  55  45
      52 100  85  70  60  85  70  60  55  45
      53 230 150 130 115 150 130 115 110  75
      """;

  /** The constants in the formulas of the rows that depend on the clock. */
  private static final String CONSTANTS =
      """
       7  -75  -65  -50  -45  -65  -50  -45 -45 -45
      10  -30  -20  -20  -20  -20  -20  -20 -20 -20
      11  -40  -30  -30  -25  -30  -30  -25 -25 -25
      26  -80  -70  -55  -50  -70  -55  -50 -50 -50
      29 -210 -170 -140 -120 -170 -140 -120 -60 -60
      31  -40  -30  -30  -25  -30  -30  -25 -25 -25
      33 -210 -140 -140 -120 -140 -140 -120 -60 -60
      35  -80  -70  -55  -50  -70  -55  -50 -40 -25
      45  -40  -50  -50  -45  -50  -50  -45 -30 -30
      50  -80  -65  -50  -45  -65  -50  -45 -30 -30
      """;

  private Sheet() {}

  static double ns(String grade, int row) {
    return (FIGURES + CONSTANTS)
        .lines()
        .map(line -> line.strip().split(" +", -1))
        .filter(cells -> Integer.parseInt(cells[0]) == row)
        .mapToDouble(cells -> Double.parseDouble(cells[1 + GRADES.indexOf(grade)]))
        .findFirst()
        .orElseThrow();
  }

  static long ps(String grade, int row) {
    return Math.round(ns(grade, row) * 1000);
  }
}
