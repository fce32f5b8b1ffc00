package org.gluesim.cli.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.gluesim.netlist.Board;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Explanation;
import org.gluesim.report.Report;
import org.gluesim.report.Trace;
import org.gluesim.run.RunOptions;
import org.gluesim.waveform.GtkwaveSave;
import org.gluesim.waveform.VcdOptions;
import org.gluesim.waveform.VcdWriter;
import org.gluesim.waveform.board.BoardDrawing;
import org.junit.jupiter.api.Test;

/** The parts of the waveforms module that need real boards. */
class BundledPicturesTest {
  private final Gluesim board = Gluesim.open("z80-ide-688");

  private Explanation why(String corner, String part, String rule) {
    Check check = board.explain(board.run(corner)).find(part, rule).orElseThrow();
    return check.lead().decisive().explanation();
  }

  @Test
  void everyBundledBoardIsDrawnTheSameEachTime() {
    for (String name : Board.bundledNames()) {
      String svg = BoardDrawing.svg(Gluesim.open(name).design(), List.of(), List.of());
      assertThat(svg).contains("class=\"bus\"").doesNotContain(">VCC<", ">GND<", ">D3<");
      assertThat(svg)
          .isEqualTo(BoardDrawing.svg(Gluesim.open(name).design(), List.of(), List.of()));
    }
  }

  @Test
  void eachPathMarksItsOwnGatesAndNoOthers() {
    Explanation t9 = why("typ", "HD", "t9");
    BoardDrawing drawing = BoardDrawing.of(board.design()).orElseThrow();
    String svg = drawing.svg("", "");
    assertThat(drawing.route(t9.first(), "HD"))
        .contains(box(svg, "CPU"), box(svg, "U1:1"))
        .doesNotContain(box(svg, "U1:4"), box(svg, "U3"));
    assertThat(drawing.route(t9.second(), "HD"))
        .contains(box(svg, "U3"))
        .doesNotContain(box(svg, "U1:1"), box(svg, "U2"));
    assertThat(BoardDrawing.svg(board.design(), t9.first(), t9.second()))
        .contains("\"first-route\" d=\"M", "\"second-route\" d=\"M");
  }

  /** The outline that comes just before a title. */
  private static String box(String svg, String title) {
    int start = svg.lastIndexOf(" d=\"", svg.indexOf(">" + title + "<")) + 4;
    return svg.substring(start, svg.indexOf('"', start));
  }

  @Test
  void feedbackAndTwoDrivesOnOneCableAreLaidOut() {
    String json =
        """
    {"gluesim": 1, "name": "loops", "parts": {
      "CPU": {"type": "z80", "clock": "4MHz", "script": [{"in": 1}],
              "pins": {"/M1": "M", "/NMI": "M", "/WAIT": "IORDY", "/INT": "Q"}},
      "U1": {"type": "74HC74", "pins": {"2": "NQ", "6": "NQ", "3": "IRQ", "5": "Q"}},
      "A": {"type": "ata-drive", "pins": {"27": "IORDY", "31": "IRQ", "39": "DASP"}},
      "B": {"type": "ata-drive", "pins": {"27": "IORDY", "31": "IRQ", "39": "DASP"}}}}
    """;
    Gluesim loops = Gluesim.of(Board.parse(json, "loops.json", Path.of(".")));
    assertThat(BoardDrawing.svg(loops.design(), List.of(), List.of()))
        .contains(">NQ<", ">DASP<", ">IORDY<", ">A<", ">B<");
  }

  @Test
  void aBoardTooLargeGetsASentence() {
    assertThat(BoardDrawing.svg(Boards.lateData("", 1, 99).design(), List.of(), List.of()))
        .contains("No drawing of these 101 parts");
    assertThat(BoardDrawing.of(Boards.lateData("", 1, 98).design())).isPresent();
  }

  @Test
  void theTracesHoldTheWholeStrobeAndTheBusAsOne() {
    List<Trace> traces = why("HD=min", "RREG", "hold").traces();
    assertThat(traces).extracting(Trace::name).contains("DD8..15");
    Trace strobe = traces.stream().filter(t -> t.name().equals("/IOR")).findFirst().orElseThrow();
    assertThat(strobe.changes()).extracting(Trace.Change::bits).containsSequence("1", "0", "1");
  }

  @Test
  void theSaveFileMarksTheFirstViolationOfEachRule() throws IOException {
    VcdWriter vcd = new VcdWriter(OutputStream.nullOutputStream(), VcdOptions.ALL);
    Report report = board.run(RunOptions.TYPICAL.watchedBy(vcd));
    StringBuilder save = new StringBuilder();
    GtkwaveSave.write(vcd, board.design(), Path.of("folder", "out.vcd"), save);
    long t1 = report.find("HD", "t1").orElseThrow().lead().decisive().firstAt();
    long t9 = report.find("HD", "t9").orElseThrow().lead().decisive().firstAt();
    assertThat(save.toString())
        .containsSubsequence(
            "\"out.vcd\"",
            " " + t1 + " " + t9 + " -1",
            "AHD_t1\n",
            "BHD_t9\n",
            "688.violations.HD_t9\n",
            "-HOST",
            "688.D[7:0]\n",
            "-DRIVE",
            "688./CS0\n")
        .doesNotContain("688.D0\n");
    assertThat(GtkwaveSave.beside(Path.of("a", "out.VCD"))).isEqualTo(Path.of("a", "out.gtkw"));
  }
}
