package org.gluesim.parts.logic;

import java.util.List;
import java.util.Optional;

/**
 * The DC limits of a part. Volts and amperes; a current that flows out of the pin is negative.
 *
 * @param voh the least high level while it sources {@code ioh}; both are 0 for an open collector
 * @param vol the greatest low level while it sinks {@code iol}
 */
public record Levels(
    double vih,
    double vil,
    double voh,
    double ioh,
    double vol,
    double iol,
    double iih,
    double iil,
    String conditions,
    String source) {

  private static final List<List<String>> ROWS = Table.read("levels.txt");

  /** The row for the first of {@code scopes} that the family has one for. */
  static Optional<Levels> find(String family, String... scopes) {
    for (String scope : scopes) {
      for (List<String> row : ROWS) {
        if (row.get(0).equals(family) && Table.words(row.get(1)).contains(scope)) {
          double[] n = row.subList(2, 10).stream().mapToDouble(Double::parseDouble).toArray();
          return Optional.of(
              new Levels(
                  n[0],
                  n[1],
                  n[2],
                  n[3] / 1e3,
                  n[4],
                  n[5] / 1e3,
                  n[6] / 1e6,
                  n[7] / 1e6,
                  row.get(10),
                  row.get(11)));
        }
      }
    }
    return Optional.empty();
  }
}
