package org.gluesim.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.catalogue.PartType;
import org.gluesim.parts.logic.Chip;
import org.gluesim.parts.logic.Figure;
import org.gluesim.parts.logic.PartNumber;
import org.gluesim.report.Speed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "parts",
    description = "List the part types, or show one's pins, figures and sources.",
    footer = {"%nExamples:", "  gluesim parts 74HC688", "  gluesim parts ata-drive"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class PartsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "TYPE", arity = "0..1", description = "The type to show.")
  private @Nullable String type;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (type == null) {
      Table table = new Table("");
      Chip.all()
          .forEach(
              chip ->
                  table.add(chip.number(), chip.description(), String.join(" ", chip.families())));
      table.print(out, "");
      out.println();
      Table others = new Table("");
      PartType.all().forEach(other -> others.add(other.name(), other.description()));
      others.print(out, "");
      return;
    }
    Optional<PartNumber> number = PartNumber.parse(type);
    if (number.isPresent()) {
      show(number.get(), out);
      return;
    }
    PartType other = PartType.find(type).orElse(null);
    if (other == null) {
      List<String> names =
          Stream.concat(
                  PartType.all().stream().map(PartType::name),
                  Chip.all().stream().map(Chip::number))
              .toList();
      throw Main.error(
          "parts", "there is no part type \"" + type + "\"." + Names.suggestion(type, names));
    }
    out.println(other.name() + ": " + other.description());
    pins(other.pins(), out);
  }

  private static void show(PartNumber number, PrintWriter out) {
    Chip chip = number.chip();
    out.println(number + ": " + chip.description());
    pins(chip.pinout().pins(), out);
    for (String family : number.family().isEmpty() ? chip.families() : List.of(number.family())) {
      PartNumber wanted = new PartNumber(number.number(), family);
      PartNumber lender = wanted.lender();
      out.println();
      out.println(
          wanted
              + (lender.equals(wanted) ? "" : ", with the figures of the " + lender)
              + ", in ns:");
      figures(lender.chip().figures(lender.family()), out);
    }
    out.println();
    out.println(
        "* is an estimate. A blank typ is taken as max / 1.6, and a blank min as 0.4 x typ.");
  }

  private static void pins(List<Pin> pins, PrintWriter out) {
    Table table = new Table("r");
    pins.stream()
        .sorted(Comparator.comparing(Pin::number, Names.NATURAL))
        .forEach(
            pin ->
                table.add(
                    pin.number(),
                    pin.name(),
                    lower(pin.kind()).replace('_', '-'),
                    String.join(" ", pin.aliases())));
    table.print(out, "  ");
  }

  private static void figures(List<Figure> figures, PrintWriter out) {
    List<String> sources = new ArrayList<>();
    Table table = new Table("llllrrr");
    table.add("", "from", "to", "", "min", "typ", "max", "");
    for (Figure figure : figures) {
      String source = figure.source() + " (" + figure.conditions() + ")";
      if (!sources.contains(source)) {
        sources.add(source);
      }
      table.add(
          lower(figure.kind()),
          span(figure.from()),
          span(figure.to()),
          lower(figure.edge()),
          time(figure, figure.min(), Speed.MIN),
          time(figure, figure.typ(), Speed.TYP),
          time(figure, figure.max(), Speed.MAX),
          "[" + (sources.indexOf(source) + 1) + "]");
    }
    table.print(out, "  ");
    for (int i = 0; i < sources.size(); i++) {
      out.println("  [" + (i + 1) + "] " + sources.get(i));
    }
  }

  private static String span(List<String> pins) {
    return pins.size() > 4
        ? pins.get(0) + " ... " + pins.get(pins.size() - 1)
        : String.join(" ", pins);
  }

  private static String time(Figure figure, long time, Speed speed) {
    return time == Delay.BLANK
        ? ""
        : Units.nanos(time) + (figure.estimated().contains(speed) ? "*" : "");
  }

  private static String lower(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
