package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gluesim.kernel.Delay;
import org.gluesim.report.Speed;
import org.jspecify.annotations.Nullable;

/** The delays and limits of one part, by port: a datasheet's, which overrides then change. */
final class Ratings {
  final Chip chip;
  final List<PortDelay> delays = new ArrayList<>();
  final List<PortLimit> limits = new ArrayList<>();

  /** The delay between two ports for one move of the output. */
  static final class PortDelay {
    final Group from;
    final Group to;
    final Figure.Edge edge;
    Delay delay;

    /** Whether a blank of the datasheet was filled in. */
    boolean filled;

    PortDelay(Group from, Group to, Figure figure, Delay delay) {
      this.from = from;
      this.to = to;
      this.edge = figure.edge();
      this.delay = delay;
      filled = figure.min() == Delay.BLANK || figure.typ() == Delay.BLANK;
    }

    void replace(Delay given) {
      delay = given;
      filled = false;
    }
  }

  /** A limit on one port. It is not checked while its minimum is blank. */
  static final class PortLimit {
    final Group on;
    final Group clock;
    final Figure.Kind kind;
    final Figure.Edge edge;
    long min;
    boolean assumed;

    PortLimit(Group on, Group clock, Figure figure, boolean borrowed) {
      this.on = on;
      this.clock = clock;
      kind = figure.kind();
      edge = figure.edge();
      min = figure.min();
      assumed = borrowed || !figure.estimated().isEmpty();
    }
  }

  /** Takes the figures of {@code lender}. Borrowed ones all count as estimates. */
  Ratings(Chip chip, PartNumber lender, boolean borrowed, double minFactor) {
    this.chip = chip;
    Chip source = lender.chip();
    for (Figure figure : source.figures(lender.family())) {
      for (Group from : groups(source, figure.from())) {
        for (Group to : groups(source, figure.to())) {
          if (figure.kind() == Figure.Kind.DELAY) {
            delays.add(new PortDelay(from, to, figure, delay(figure, borrowed, minFactor)));
          } else {
            limits.add(new PortLimit(from, to, figure, borrowed));
          }
        }
      }
    }
  }

  private static Delay delay(Figure figure, boolean borrowed, double minFactor) {
    Delay delay = Delay.fromDatasheet(figure.min(), figure.typ(), figure.max(), minFactor);
    Set<Speed> estimated = borrowed ? EnumSet.allOf(Speed.class) : EnumSet.noneOf(Speed.class);
    estimated.addAll(delay.estimated());
    estimated.addAll(figure.estimated());
    return new Delay(delay.min(), delay.typ(), delay.max(), estimated);
  }

  /** The ports that hold any of the pins, as {@code naming}, this chip or its twin, names them. */
  List<Group> groups(Chip naming, List<String> pins) {
    List<Group> groups = new ArrayList<>();
    for (Group group : naming.groups) {
      for (String pin : pins) {
        if (group.has(pin)) {
          groups.add(chip.groups.get(group.index()));
          break;
        }
      }
    }
    return groups;
  }

  /** The arcs from one port, by the index of the port that they reach; null where there is none. */
  @Nullable Span[] spans(Group from) {
    @Nullable Span[] spans = new Span[chip.groups.size()];
    for (Group to : chip.groups) {
      Map<Figure.Edge, Delay> moves = new EnumMap<>(Figure.Edge.class);
      for (PortDelay row : delays) {
        if (row.from.index() == from.index() && row.to.index() == to.index()) {
          moves.put(row.edge, row.delay);
        }
      }
      spans[to.index()] = moves.isEmpty() ? null : Span.of(moves);
    }
    return spans;
  }
}
