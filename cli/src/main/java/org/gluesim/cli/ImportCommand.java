package org.gluesim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.importer.ImportOptions;
import org.gluesim.parts.importer.KicadImport;
import org.gluesim.parts.importer.KicadLink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = "Make a netlist of a KiCad board or netlist export, with a host and a drive.",
    footer = {
      "%nExamples:",
      "  gluesim import cf.kicad_pcb -o cf.json",
      "  gluesim import xt-ide.net -o xt-ide.json --join J2:1-2 --join J3:1-2 --type U3=74F573",
      "  gluesim import cf.kicad_pcb -o ci.json --link"
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ImportCommand implements Runnable {
  private static final int LAST_PORT = 0xFFFF;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A .kicad_pcb file, or a netlist export.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "BOARD.json",
      required = true,
      description = "The netlist to write; - is standard output.")
  private Path output;

  @Option(
      names = "--bus",
      paramLabel = "REF",
      split = ",",
      description = "The bus connector. Repeatable, for a bus on two.")
  private List<String> bus = new ArrayList<>();

  @Option(names = "--drive", paramLabel = "REF", description = "The drive connector.")
  private @Nullable String drive;

  @Option(
      names = "--join",
      paramLabel = "REF:PAD-PAD",
      description = "A closed switch or jumper, as in SW1:1-16. Repeatable.")
  private List<String> joins = new ArrayList<>();

  @Option(
      names = "--type",
      paramLabel = "REF=TYPE",
      description = "The part that is really fitted, as in U3=74F573. Repeatable.")
  private Map<String, String> types = new LinkedHashMap<>();

  @Option(
      names = "--high-byte",
      paramLabel = "PORT",
      description = "The port of the high-byte latch, if probing finds the wrong one or none.")
  private @Nullable String highByte;

  @Option(
      names = "--link",
      description = "Write a netlist that points at FILE, and imports it afresh at every run.")
  private boolean link;

  @Override
  public void run() {
    OutputFiles files = new OutputFiles(List.of(file), spec.commandLine().getOut());
    OptionalInt port =
        highByte == null
            ? OptionalInt.empty()
            : OptionalInt.of((int) Main.value("--high-byte", highByte).integer(0, LAST_PORT));
    ImportOptions options = new ImportOptions(bus, Optional.ofNullable(drive), joins, types, port);
    KicadImport imported = KicadImport.of(file, options);
    files.claimText(output);
    Path folder = Objects.requireNonNullElse(output.getParent(), Path.of(""));
    String json =
        link ? KicadLink.to(file, folder, options).toJson() + "\n" : imported.board().toJson();
    files.writeText(output, writer -> writer.write(json));

    PrintWriter out =
        files.usesStandardOutput() ? spec.commandLine().getErr() : spec.commandLine().getOut();
    print(out, "Guessed", imported.guesses());
    print(out, "Assumed", imported.assumptions());
    print(out, "Left open (--join REF:PAD-PAD closes one)", imported.openSwitches());
    print(out, "Warnings", imported.warnings());
    if (!files.usesStandardOutput()) {
      out.println(Names.printable("Wrote " + output + ". Next: gluesim check " + output));
    }
  }

  private static void print(PrintWriter out, String heading, List<String> lines) {
    if (!lines.isEmpty()) {
      out.println(heading + ":");
      lines.forEach(line -> out.println("  " + Names.printable(line)));
    }
  }
}
