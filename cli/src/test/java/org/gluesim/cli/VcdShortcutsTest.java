package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gluesim.netlist.Board;
import org.gluesim.parts.Gluesim;
import org.gluesim.run.Probe;
import org.gluesim.run.RunOptions;
import org.gluesim.waveform.VcdOptions;
import org.gluesim.waveform.VcdWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A VCD written a word at a time, with unheard edges played back, has the plain path's bytes. */
class VcdShortcutsTest {
  private static final List<VcdOptions> CHOICES =
      List.of(
          VcdOptions.ALL, new VcdOptions(List.of("A1", "A2", "D*", "CLK"), 30_000_001, 90_000_000));

  /** Hides the writer's quicker form from the kernel. */
  private record NetByNet(Probe writer) implements Probe {
    @Override
    public BitSet begin(String board, List<String> nets, List<String> rules) {
      return writer.begin(board, nets, rules);
    }

    @Override
    public void change(long time, int net, char level) {
      writer.change(time, net, level);
    }

    @Override
    public void violation(long time, int rule) {
      writer.violation(time, rule);
    }

    @Override
    public void end(long time) {
      writer.end(time);
    }
  }

  static List<String> boards() {
    return Board.bundledNames();
  }

  @ParameterizedTest
  @MethodSource("boards")
  void theBytesAreTheSame(String name) {
    Gluesim board = Gluesim.open(name, "until=1500us");
    for (VcdOptions options : CHOICES.subList(0, board.board().nets().contains("CLK") ? 2 : 1)) {
      ByteArrayOutputStream quick = new ByteArrayOutputStream();
      ByteArrayOutputStream plain = new ByteArrayOutputStream();
      board.run(RunOptions.TYPICAL.watchedBy(new VcdWriter(quick, options)));
      Probe netByNet = new NetByNet(new VcdWriter(plain, options));
      board.run(RunOptions.TYPICAL.watchedBy(netByNet).withoutShortcuts());
      assertThat(plain.size()).isGreaterThan(5000);
      assertThat(Arrays.mismatch(quick.toByteArray(), plain.toByteArray())).isEqualTo(-1);
    }
  }
}
