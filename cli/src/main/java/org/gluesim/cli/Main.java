package org.gluesim.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.gluesim.netlist.Value;
import org.gluesim.netlist.text.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code gluesim} command. */
@Command(
    name = "gluesim",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 100,
    description = "A gate-level timing simulator for 74-series IDE and CompactFlash boards.",
    footer = {
      "%nExamples:",
      "  gluesim check z80-ide-fixed --strict",
      "  gluesim run z80-ide-688 --vcd out.vcd",
      "  gluesim import board.kicad_pcb -o board.json",
      "%nExit status: 0 pass or marginal, 1 fail, 2 bad input or usage, 3 internal error."
    })
public final class Main {
  static final int PASS = 0;
  static final int FAIL = 1;
  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 3;

  private static final List<String> COMMANDS =
      List.of("run", "check", "sweep", "map", "import", "parts", "boards", "schema", "completion");

  private Main() {}

  public static void main(String[] args) {
    // picocli would load java.sql and java.time to convert types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    PrintWriter out = writer(new StandardOutput());
    PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
    System.exit(execute(out, err, args));
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
  }

  /** Runs one command, and returns its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    int status;
    try {
      status = commandLine(args).setOut(out).setErr(err).execute(args);
    } catch (RuntimeException | Error e) {
      status = report(e, err);
    }
    if (out.checkError() && status <= FAIL) {
      err.println("gluesim: the report could not be written to standard output.");
      status = BAD_INPUT;
    }
    err.flush();
    return status;
  }

  /** Reading a command's annotations takes time, so only the one asked for is loaded. */
  private static CommandLine commandLine(String[] args) {
    CommandLine line = new CommandLine(new Main());
    boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    for (String name : one ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name));
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(false)
        .setParameterExceptionHandler((e, unused) -> usage(e))
        .setExecutionExceptionHandler((e, failed, unused) -> report(e, failed.getErr()));
  }

  private static Object command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "check" -> new CheckCommand();
      case "sweep" -> new SweepCommand();
      case "map" -> new MapCommand();
      case "import" -> new ImportCommand();
      case "parts" -> new PartsCommand();
      case "boards" -> new BoardsCommand();
      case "schema" -> new SchemaCommand();
      default -> new CompletionCommand();
    };
  }

  private static int usage(ParameterException e) {
    CommandLine line = e.getCommandLine();
    PrintWriter err = line.getErr();
    if (line.getParent() == null && line.getParseResult().originalArgs().isEmpty()) {
      line.usage(err);
      return BAD_INPUT;
    }
    String message = String.valueOf(e.getMessage());
    if (e instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      Collection<String> known =
          unknown.isUnknownOption()
              ? line.getCommandSpec().optionsMap().keySet()
              : line.getSubcommands().keySet();
      message += "." + Names.suggestion(unknown.getUnmatched().get(0), known);
    }
    err.println("gluesim: " + Names.printable(message));
    err.println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int report(Throwable e, PrintWriter err) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof NetlistException) {
        err.println(cause.getMessage());
        return BAD_INPUT;
      } else if (cause instanceof OutOfMemoryError) {
        err.println(
            "gluesim: out of memory, so there is no verdict. Give it more with JAVA_OPTS=-Xmx4g.");
        return INTERNAL_ERROR;
      }
    }
    err.println("gluesim: internal error, so there is no verdict: " + e);
    if (System.getenv("GLUESIM_DEBUG") != null) {
      e.printStackTrace(err);
    } else {
      err.println("Please report it with the board, and the output with GLUESIM_DEBUG=1 set.");
    }
    return INTERNAL_ERROR;
  }

  /** A fault in the command line, placed at the option that has it. */
  static NetlistException error(String where, String message) {
    return new NetlistException(new Place(where, 0, 0), message);
  }

  /** An option's text as a value whose errors name the option. */
  static Value value(String option, String text) {
    return Value.of(text).at(new Place(option + " " + text, 0, 0));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {
          "gluesim " + new String(in.readAllBytes(), StandardCharsets.UTF_8).strip()
        };
      }
    }
  }
}
