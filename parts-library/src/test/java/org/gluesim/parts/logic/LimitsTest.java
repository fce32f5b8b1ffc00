package org.gluesim.parts.logic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.kernel.Delay;
import org.gluesim.report.Aspect;
import org.junit.jupiter.api.Test;

/** Every limit of the library: met at its value, and broken once one picosecond inside it. */
class LimitsTest {
  private static final long EDGE = 2000 * Bench.NS;

  @Test
  void everyLimitHoldsToThePicosecond() {
    int tried = 0;
    for (Chip chip : Chip.all()) {
      for (String family : chip.families()) {
        for (Figure figure : chip.figures(family)) {
          if (figure.kind() != Figure.Kind.DELAY && figure.min() != Delay.BLANK) {
            for (String pin : figure.from()) {
              tryLimit(new PartNumber(chip.number(), family), figure, pin, 0);
              // Inside a recovery time of zero, the clear still overrides the edge.
              if (figure.kind() != Figure.Kind.RECOVERY || figure.min() > 0) {
                tryLimit(new PartNumber(chip.number(), family), figure, pin, 1);
              }
              tried++;
            }
          }
        }
      }
    }
    assertThat(tried).isEqualTo(270);
  }

  private static void tryLimit(PartNumber type, Figure figure, String pin, int inside) {
    long seen = figure.min() - inside;
    Bench bench = idle(type, pin);
    String clock = figure.to().get(0);
    char before = figure.edge() == Figure.Edge.HL || figure.edge() == Figure.Edge.HIGH ? '1' : '0';
    char after = before == '0' ? '1' : '0';
    if (figure.kind() == Figure.Kind.WIDTH) {
      long start = figure.edge() == Figure.Edge.PERIOD ? EDGE - seen / 2 : EDGE - seen;
      if (figure.edge() == Figure.Edge.PERIOD) {
        // The counting edge is the one that a period runs between.
        boolean falling = type.chip().logic == Logic.RIPPLE_COUNTER;
        before = falling ? '1' : '0';
        after = falling ? '0' : '1';
        bench.drive(pin, 0, before).drive(pin, EDGE - seen, after);
      } else {
        bench.drive(pin, 0, after);
      }
      bench.drive(pin, start, before).drive(pin, EDGE, after);
    } else {
      bench.drive(clock, 0, before).drive(clock, EDGE, after);
      char idle = bench.stimuli.get(pin).get(0L);
      char other = idle == '0' ? '1' : '0';
      switch (figure.kind()) {
        case SETUP -> bench.drive(pin, EDGE - seen, other);
        case HOLD -> bench.drive(pin, EDGE + seen, seen < 0 ? 'z' : other);
        default -> bench.drive(pin, EDGE / 2, other).drive(pin, EDGE - seen, idle);
      }
    }
    assertThat(bench.run().check("U", Table.word(figure.kind())).aspects())
        .as("%s %s of %s after %d ps", type, figure, pin, seen)
        .map(Aspect::own)
        .anySatisfy(
            own -> {
              assertThat(own.measurement().seen()).isEqualTo(seen);
              assertThat(own.slack()).hasValue(-inside);
              assertThat(own.violations()).isEqualTo(inside);
              assertThat(own.measurement().assumed()).isEqualTo(!figure.estimated().isEmpty());
            });
  }

  /** The first unit with its outputs on and nothing cleared, so that {@code tested} matters. */
  private static Bench idle(PartNumber type, String tested) {
    Bench bench = new Bench();
    List<String> pins = new ArrayList<>();
    boolean loading =
        type.chip().groups.stream().anyMatch(g -> g.role() == Role.DATA && g.has(tested));
    for (Group group : type.chip().groups) {
      for (String pin : group.units().get(0)) {
        pins.add(pin);
        boolean high =
            switch (group.role()) {
              case ENABLE, CLOCK -> false;
              case CLEAR, PRESET -> pin.startsWith("/");
              case SELECT -> !loading;
              default -> true;
            };
        if (!group.role().drives()) {
          bench.drive(pin, 0, high ? '1' : '0');
        }
      }
    }
    return bench.part("U", type.toString(), String.join(" ", pins));
  }
}
