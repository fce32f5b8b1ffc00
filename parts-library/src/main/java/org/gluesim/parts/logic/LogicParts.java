package org.gluesim.parts.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.gluesim.kernel.Model;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.netlist.text.Names;

/** Makes the models of 74-series parts. Parts that are written alike share one model. */
public final class LogicParts {
  private final List<String> otherTypes;
  private final Map<List<Object>, Model> models = new ConcurrentHashMap<>();

  /** {@code otherTypes} are the library's types that are not logic, for suggestions. */
  public LogicParts(List<String> otherTypes) {
    this.otherTypes = List.copyOf(otherTypes);
  }

  /**
   * Reads a part's type and parameters.
   *
   * @throws org.gluesim.netlist.NetlistException with every fault in them, or if the type is
   *     unknown
   */
  public Model model(Part part, Board board) {
    List<Object> key = List.of(part.type(), part.parameters(), board.family(), board.minFactor());
    Model model = models.get(key);
    if (model == null) {
      model = read(part, board);
      models.put(key, model);
    }
    return model;
  }

  private Model read(Part part, Board board) {
    PartNumber written =
        PartNumber.parse(part.type().text()).orElseThrow(() -> unknown(part.type()));
    Chip chip = written.chip();
    Value parameters = part.parameters();
    Problems problems = new Problems();
    problems.attempt(() -> parameters.allowOnly("family", "delay", "arcs", "limits"));
    String family =
        problems.attempt(() -> family(written, parameters, board), chip.families().get(0));
    PartNumber type = new PartNumber(written.number(), family);
    PartNumber lender = type.lender();
    // Not equals: the first call of a record's costs a short run about 15 ms.
    boolean borrowed = !(lender.number().equals(type.number()) && lender.family().equals(family));
    Ratings ratings = new Ratings(chip, lender, borrowed, board.minFactor());
    boolean allGiven = parameters.find("delay").isPresent() && ratings.limits.isEmpty();
    if (family.isEmpty() && !allGiven) {
      problems.add(
          part.type().place(),
          part.ref()
              + " needs a logic family. Write a type such as \""
              + lender
              + "\", or give the board \"family\": \""
              + lender.family()
              + "\".");
    }
    new Overrides(ratings, problems).apply(parameters);
    problems.throwIfAny();
    String loan = type + " is not in the library, so it borrows the figures of the " + lender;
    return new LogicModel(type, ratings, board.minFactor(), borrowed && !allGiven ? loan : null);
  }

  /** The part's own parameter comes first, then its type, then the board. Empty if none says. */
  private static String family(PartNumber written, Value parameters, Board board) {
    Optional<Value> own = parameters.find("family");
    if (own.isPresent()) {
      return own.get().choice(PartNumber.families());
    } else if (!written.family().isEmpty()) {
      return written.family();
    }
    String family = board.family().map(value -> value.choice(PartNumber.families())).orElse("");
    List<String> made = written.chip().families();
    // A bare 7406 is a real part, and there is none in most families.
    return made.contains(PartNumber.TTL) && !made.contains(family) ? PartNumber.TTL : family;
  }

  private NetlistException unknown(Value type) {
    String lead = "Unknown part type \"" + type.text() + "\".";
    PartNumber split = PartNumber.split(type.text()).orElse(null);
    List<String> candidates = new ArrayList<>(otherTypes);
    if (split != null && Chip.numbers().contains(split.number())) {
      for (String family : PartNumber.families()) {
        candidates.add(new PartNumber(split.number(), family).toString());
      }
    } else {
      String family =
          split != null && PartNumber.families().contains(split.family()) ? split.family() : "";
      for (String number : Chip.numbers()) {
        candidates.add(new PartNumber(number, family).toString());
      }
    }
    String hint = Names.suggestion(split == null ? type.text() : split.toString(), candidates);
    return type.error(lead + hint + " \"gluesim parts\" lists the types.");
  }
}
