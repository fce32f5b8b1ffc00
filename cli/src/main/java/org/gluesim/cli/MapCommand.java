package org.gluesim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.map.PortMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "map",
    description = "Show which ports and bus cycles reach the drive or clock a latch.",
    footer = {"%nExamples:", "  gluesim map z80-ide-688", "  gluesim map xta-model30 --json -"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class MapCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "BOARD", description = BoardOptions.BOARD)
  private String name;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the map as JSON; - is standard output.")
  private @Nullable Path json;

  @Mixin private BoardOptions loading;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    Gluesim board = loading.open(name);
    OutputFiles files = new OutputFiles(board.inputs(), out);
    files.claimText(json);
    PortMap map = PortMap.of(board);
    if (!files.usesStandardOutput()) {
      MapReport.text(map, out);
    }
    if (json != null) {
      files.writeText(json, writer -> MapReport.json(map, writer));
    }
  }
}
