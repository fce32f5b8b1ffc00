package org.gluesim.cli.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.gluesim.netlist.Waiver;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Sweep;
import org.gluesim.report.Verdict;
import org.junit.jupiter.api.Test;

class HtmlReportTest {
  private static final int LIMIT = 2_000_000;

  private static String page(List<HtmlReport.Entry> entries) throws IOException {
    StringBuilder html = new StringBuilder();
    HtmlReport.write(entries, html);
    return html.toString();
  }

  private static String page(Sweep sweep) throws IOException {
    StringBuilder html = new StringBuilder();
    HtmlReport.write(sweep, html);
    return html.toString();
  }

  /** The words of the page's main part, with a space for each run of tags. */
  private static String words(String page) {
    return page.substring(page.indexOf("<main>"), page.indexOf("</main>"))
        .replaceAll("(<[^>]*>|\\s)+", " ");
  }

  @Test
  void aLongPathIsFoldedAndStillAddsUp() throws IOException {
    // Forty gates of 3 ns make 41 rows: twelve at each end, and 17 between.
    assertThat(words(page(List.of(Boards.explained(Boards.lateData("", 1, 40))))))
        .contains(
            " 3 33 17 more pins 51 84 G28 ",
            " 3 120 Path to the second edge ",
            "Gets 121 &#8722; 120 = 1 ");
  }

  @Test
  void aLargeBoardStaysUnderTheLimitAndSaysWhatIsMissing() throws IOException {
    String page = page(List.of(Boards.explained(Boards.lateData("", 600, 2))));
    assertThat(page.length()).isBetween(LIMIT / 2, LIMIT);
    assertThat(words(page))
        .contains("600 fail", "Left out, to keep this page small", "No drawing of these 603 parts");
    Pattern.compile("href=\"#([^\"]+)\"")
        .matcher(page)
        .results()
        .forEach(
            link ->
                assertThat(page.contains(" id=\"" + link.group(1) + "\""))
                    .as(link.group())
                    .isTrue());
  }

  @Test
  void manyBoardsStayUnderTheLimitWithTheGravestFirst() throws IOException {
    HtmlReport.Entry broken = Boards.explained(Boards.lateData("&".repeat(40), 8, 1));
    HtmlReport.Entry sound = Boards.explained(Boards.lateData("sound", 0, 0));
    List<HtmlReport.Entry> entries = new ArrayList<>(List.of(sound));
    entries.addAll(Collections.nCopies(60, broken));
    String page = page(entries);
    assertThat(page.length()).isLessThan(LIMIT);
    assertThat(words(page))
        .startsWith(" fail 61 boards fail B&amp;")
        .contains("pass Bsound", "small: 21 boards.");
  }

  @Test
  void waiversAndFindingsFromTheNetlistAreShown() throws IOException {
    Gluesim board = Boards.lateData("", 1, 1);
    Report run = board.run();
    Check setup = run.find("F0", "setup").orElseThrow();
    Waiver accepted =
        new Waiver("F0", "setup", OptionalLong.of(-50_000), "on the bench", board.board().place());
    Waiver idle = new Waiver("F0", "hold", OptionalLong.empty(), "old", board.board().place());
    List<Check> checks =
        List.of(
            new Check("F0", "setup", setup.aspects(), accepted),
            Check.ofFindings(
                "G0", "undriven", "every input is driven", true, List.of("pin 2\nfloats")));
    Report report =
        new Report("b", run.corner(), 1, 1, 0, checks, List.of(idle), List.of("A guess."));
    assertThat(words(page(List.of(new HtmlReport.Entry(board.design(), report)))))
        .contains(
            "Waived down to a slack of -50 ns: on the bench",
            "pin 2\\nfloats",
            "The waiver of F0 hold is no longer needed.",
            "A guess.");
  }

  @Test
  void aSweepGivesEachVerdictInWordsAndEveryRangeThatPasses() throws IOException {
    Check limiting = Boards.lateData("<", 1, 1).run().find("F0<", "setup").orElseThrow();
    List<Sweep.Cell> cells =
        List.of(
            new Sweep.Cell(1e6, Verdict.PASS, null),
            new Sweep.Cell(2e6, Verdict.FAIL, limiting),
            new Sweep.Cell(4e6, Verdict.PASS, null),
            new Sweep.Cell(8e6, Verdict.MARGINAL, null));
    Sweep.Row row = new Sweep.Row("HC", OptionalInt.of(0), cells);
    List<Double> clocks = List.of(1e6, 2e6, 4e6, 8e6);
    assertThat(words(page(new Sweep("b", clocks, List.of(row), true))))
        .contains(
            "HC, PIO 0 pass fail F0&lt; setup -",
            " pass marginal 1 MHz, 4 MHz with typical parts 1 MHz, 4 MHz to 8 MHz ");
    assertThat(page(new Sweep("b", clocks, Collections.nCopies(9000, row), true)).length())
        .isBetween(LIMIT / 2, LIMIT);
  }
}
