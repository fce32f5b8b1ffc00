package org.gluesim.parts.z80;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.bus.Results;
import org.gluesim.parts.host.Waves;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;

/** One run of a bare Z80 with an analyser on its pins. */
final class Rig implements Results {
  static final String PINS =
      " A{0..15}=A{0..15} D{0..7}=D{0..7} CLK=CLK /M1=/M1 /MREQ=/MREQ /IORQ=/IORQ /RD=/RD /WR=/WR"
          + " /RFSH=/RFSH /HALT=/HALT ";

  /** The period at 4 MHz, the clock that {@link #cpu} sets. */
  static final long T = 250_000;

  final Waves waves = new Waves();
  final Report report;
  byte[] memory = {};

  Rig(Gluesim board, String corner) {
    report =
        board.run(RunOptions.at(Corner.parse(corner)).watchedBy(waves).with(Results.class, this));
  }

  Rig(Gluesim board) {
    this(board, "max");
  }

  /** A Z84C0010 with {@code morePins}, and more lines of a {@link Breadboard}. */
  static Gluesim cpu(String morePins, String... lines) {
    return Breadboard.of(
        "CPU z80 clock:4MHz grade:Z84C0010" + PINS + morePins, String.join("\n", lines));
  }

  /** Writes a binary from hex bytes, in which "@38" moves on to an address; returns its setting. */
  static String program(Path folder, String code) {
    byte[] bytes = new byte[0x400];
    int at = 0;
    for (String word : code.strip().split("\\s+", -1)) {
      if (word.startsWith("@")) {
        at = Integer.parseInt(word.substring(1), 16);
      } else {
        for (byte next : HexFormat.of().parseHex(word)) {
          bytes[at++] = next;
        }
      }
    }
    try {
      return "CPU.program=" + Files.write(Files.createTempFile(folder, "code", ".bin"), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void memory(String part, byte[] bytes) {
    memory = bytes;
  }

  /** When the clock rose to begin the first opcode fetch. */
  long origin() {
    long firstFetch = waves.edges("/M1", '0').get(0);
    return waves.edges("CLK", '1').stream()
        .filter(t -> t <= firstFetch)
        .reduce(0L, (earlier, later) -> later);
  }

  /** The address of each M1 cycle, by the T-state that it began in. */
  Map<Integer, Integer> m1Cycles() {
    Map<Integer, Integer> cycles = new TreeMap<>();
    long origin = origin();
    for (long fall : waves.edges("/M1", '0')) {
      cycles.put((int) ((fall - origin) / T), waves.word("A", 16, fall + T));
    }
    return cycles;
  }

  /** The machine cycles in the first {@code states} T-states, as the pins show them. */
  List<Access> cycles(int states) {
    Recording seen = new Recording(new byte[65_536], port -> 0);
    PinDecoder.decode(waves, origin(), states, seen);
    return seen.accesses;
  }
}
