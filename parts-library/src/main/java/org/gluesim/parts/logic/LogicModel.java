package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.List;
import org.gluesim.kernel.Component;
import org.gluesim.kernel.Fault;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Wiring;
import org.jspecify.annotations.Nullable;

/** A logic type with its figures settled. Every part of that type and parameters shares one. */
final class LogicModel implements Model {
  final Chip chip;
  final PartNumber number;

  private final String type;
  private final List<Unit> units;
  private final boolean varies;
  private final List<String> notes;
  private final @Nullable String loan;

  /** {@code loan} says whose figures these are, if not the type's own. */
  LogicModel(PartNumber type, Ratings ratings, double minFactor, @Nullable String loan) {
    this.type = type.toString();
    this.loan = loan;
    number = type;
    chip = ratings.chip;
    units = Unit.of(ratings);
    boolean spread = false;
    boolean filled = false;
    for (Ratings.PortDelay row : ratings.delays) {
      spread |= row.delay.min() != row.delay.max();
      filled |= row.filled;
    }
    varies = spread;
    List<String> sentences = new ArrayList<>();
    if (filled) {
      sentences.add(
          "Logic delays that datasheets leave blank are estimated: typ = max / 1.6, min = "
              + minFactor
              + " x typ.");
    }
    if (loan != null) {
      sentences.add("The " + loan + ".");
    }
    notes = List.copyOf(sentences);
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public Pinout pinout() {
    return chip.pinout();
  }

  @Override
  public boolean varies() {
    return varies;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public void build(Wiring wiring) {
    for (Unit unit : units) {
      unit.build(wiring);
    }
    if (loan != null) {
      new LoanWarning(wiring, "the " + loan);
    }
  }

  private static final class LoanWarning extends Component {
    private final Fault borrowed = fault("family", "figures are this part's own").harmless();
    private final String message;

    LoanWarning(Wiring wiring, String message) {
      super(wiring);
      this.message = message;
    }

    @Override
    protected void start() {
      if (borrowed.occurs()) {
        borrowed.describe(message);
      }
    }

    @Override
    protected void evaluate() {}
  }
}
