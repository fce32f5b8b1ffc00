package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gluesim.kernel.Delay;
import org.jspecify.annotations.Nullable;

/** One port of one gate or section, with its figures. All parts with the same figures share it. */
final class Pins {
  final Role role;
  final String[] names;

  private final int index;
  private final @Nullable Span[] spans;
  private final List<Bound> bounds = new ArrayList<>();

  /** A limit, worded for reports. */
  record Bound(
      Figure.Kind kind, Figure.Edge edge, String rule, String what, long min, boolean assumed) {}

  Pins(Ratings ratings, Group group, int unit, @Nullable Span[] spans) {
    role = group.role();
    names = group.units().get(unit).toArray(new String[0]);
    index = group.index();
    this.spans = spans;
    for (Ratings.PortLimit limit : ratings.limits) {
      if (limit.on.index() == index && limit.min != Delay.BLANK) {
        String what = what(limit, limit.clock.units().get(unit).get(0));
        bounds.add(
            new Bound(
                limit.kind, limit.edge, Table.word(limit.kind), what, limit.min, limit.assumed));
      }
    }
  }

  private String what(Ratings.PortLimit limit, String clock) {
    String subject = names.length == 1 ? names[0] : "data";
    String edge = clock + (limit.edge == Figure.Edge.LH ? " rises" : " falls");
    return switch (limit.kind) {
      case SETUP -> subject + " steady before " + edge;
      case HOLD -> subject + " held after " + edge;
      case RECOVERY -> subject + " released before " + edge;
      default ->
          subject
              + (limit.edge == Figure.Edge.PERIOD ? " period" : " stays " + Table.word(limit.edge));
    };
  }

  boolean activeLow() {
    return names[0].startsWith("/");
  }

  Span to(Pins output) {
    return Objects.requireNonNull(spans[output.index], "a figure for every arc");
  }

  /** Null where there is no figure. The edge tells widths apart, and is null for other kinds. */
  @Nullable Bound bound(Figure.Kind kind, Figure.@Nullable Edge edge) {
    for (Bound bound : bounds) {
      if (bound.kind == kind && (edge == null || bound.edge == edge)) {
        return bound;
      }
    }
    return null;
  }
}
