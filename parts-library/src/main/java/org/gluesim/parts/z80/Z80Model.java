package org.gluesim.parts.z80;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.gluesim.kernel.Delay;
import org.gluesim.kernel.Model;
import org.gluesim.kernel.Pinout;
import org.gluesim.kernel.Timing;
import org.gluesim.kernel.Wiring;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.parts.host.Script;
import org.gluesim.parts.source.ClockModel;

/** The part type {@code z80}: a CPU with its own clock and 64 KB of memory. */
public final class Z80Model implements Model {
  public static final String TYPE = "z80";
  public static final Pinout PINOUT = Dip40.PINOUT;

  private static final int LAST_ADDRESS = 0xFFFF;

  final long period;
  final Grade grade;
  final Script<ScriptMachine> script;
  final Optional<Program> program;
  private final double minFactor;
  private final Map<Integer, Timing> timings = new ConcurrentHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * A program and how to run it.
   *
   * @param console the port whose bytes go to the console, or -1
   * @param timeLimit empty to stop only a program that seems stuck
   */
  record Program(Path file, ProgramImage image, int start, int console, OptionalLong timeLimit) {}

  public Z80Model(Part part, Board board) {
    Value parameters = part.parameters();
    Problems problems = new Problems();
    problems.attempt(
        () ->
            parameters.allowOnly(
                "clock",
                "grade",
                "script",
                "ports",
                "timeout",
                "program",
                "load",
                "start",
                "console",
                "timeLimit"));
    minFactor = board.minFactor();
    period = problems.attempt(() -> ClockModel.period(parameters.get("clock")), 0L);
    Grade usual = Grade.named("Z84C0010");
    Grade assumed = period < usual.time(1) ? Grade.named("Z84C0020") : usual;
    grade =
        problems.attempt(() -> parameters.find("grade").map(Grade::of).orElse(assumed), assumed);
    if (parameters.find("grade").isEmpty()) {
      notes.add(part.ref() + " names no grade, so it is taken to be a " + grade.name + ".");
    }
    script = new Script<>(parameters, LAST_ADDRESS, Map.of(), problems);
    program =
        problems.attempt(
            () -> parameters.find("program").map(file -> program(file, parameters, board)),
            Optional.empty());
    problems.throwIfAny();
  }

  private static Program program(Value file, Value parameters, Board board) {
    if (parameters.find("script").isPresent()) {
      throw file.error("a z80 runs a \"script\" or a \"program\", not both.");
    }
    Path path = board.resolve(file);
    ProgramImage image = ProgramImage.load(path, address(parameters, "load", 0));
    OptionalLong timeLimit =
        parameters.find("timeLimit").map(v -> OptionalLong.of(v.time())).orElse(board.until());
    return new Program(
        path,
        image,
        address(parameters, "start", image.start()),
        address(parameters, "console", -1),
        timeLimit);
  }

  private static int address(Value parameters, String key, int fallback) {
    return parameters.find(key).map(value -> (int) value.integer(0, LAST_ADDRESS)).orElse(fallback);
  }

  /** The clock-to-output delay in a row of Zilog's table, which gives only maximums. */
  Timing timing(int row) {
    return timings.computeIfAbsent(row, r -> Timing.of(Delay.atMost(grade.time(r), minFactor)));
  }

  /** Whether its highs are an NMOS part's 2.4 V, and not near the rail. */
  public boolean nmos() {
    return !grade.cmos();
  }

  @Override
  public String type() {
    return grade.name;
  }

  @Override
  public Pinout pinout() {
    return Dip40.PINOUT;
  }

  @Override
  public Role role() {
    return Role.HOST;
  }

  @Override
  public boolean varies() {
    return true;
  }

  @Override
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  @Override
  public List<Path> inputs() {
    return program.map(loaded -> List.of(loaded.file())).orElse(List.of());
  }

  @Override
  public void build(Wiring wiring) {
    new Z80Host(wiring, this);
  }
}
