package org.gluesim.cli.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gluesim.cli.Cli;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class BrowserTest {
  private static final String T9 = "[data-rule='HD t9'] > .aspect ";

  /** Labels in one drawing that overlap or stick out of it. */
  private static final String CLASHES =
      """
      const clashes = [];
      document.querySelectorAll('svg.gluesim').forEach(svg => {
        const sheet = svg.getBoundingClientRect();
        const labels = [...svg.querySelectorAll('text')]
          .map(text => [text.textContent, text.getBoundingClientRect()])
          .filter(([, box]) => box.width > 0 && box.bottom > sheet.top);
        labels.forEach(([name, a], i) => {
          if (a.left < sheet.left || a.right > sheet.right) clashes.push(name);
          labels.slice(0, i).forEach(([other, b]) => {
            const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
            const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
            if (across > 0 && down > 2) clashes.push(name + ' over ' + other);
          });
        });
      });
      return clashes;
      """;

  @TempDir static Path dir;
  private static Browser browser;
  private static Path page;
  private static JsonNode t9;

  @BeforeAll
  static void checkThe74688Board() throws IOException {
    browser = new Browser(dir);
    page = dir.resolve("report.html");
    Path json = dir.resolve("report.json");
    Cli call =
        Cli.call("check", "z80-ide-688", "--effort", "quick", "--json", json, "--html", page);
    assertThat(call.status()).isEqualTo(1);
    t9 =
        new JsonMapper()
            .readTree(json)
            .at("/boards/0/checks")
            .valueStream()
            .filter(check -> check.get("rule").asString().equals("t9"))
            .findFirst()
            .orElseThrow();
  }

  @AfterEach
  void theConsoleIsSilent() throws IOException {
    assertThat(browser.console()).isEmpty();
  }

  @AfterAll
  static void quit() throws IOException {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aFindingLeadsToADiagramWithTheFiguresOfTheJson() throws IOException {
    browser.open(page, 1280);
    String firstRoute = "return document.querySelector('.first-route').getAttribute('d')";
    String t1Route = browser.run(firstRoute).asString();
    int row = browser.texts(".margins a").indexOf("HD t9") + 1;
    browser.click(".margins tr:nth-child(" + row + ") a");
    assertThat(browser.texts(":target > .aspect text.slack"))
        .map(caption -> caption.replace("found", "case"))
        .containsExactly(
            "Typical: slack " + t9.get("slackNs") + " ns",
            "Worst case: slack " + t9.get("worstSlackNs") + " ns");
    assertThat(browser.texts(":target > .aspect .limit text"))
        .containsOnly(t9.get("limitNs") + " ns");
    assertThat(browser.texts(":target > .aspect code"))
        .containsExactly("--corner " + t9.get("worstCorner").asString());
    assertThat(
            browser
                .run("return document.querySelector(':target svg').getBoundingClientRect().top")
                .asInt())
        .isBetween(0, 200);

    browser.click(T9 + ".route");
    assertThat(browser.run(firstRoute).asString()).isNotEmpty().isNotEqualTo(t1Route);
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
  }

  @Test
  void theCursorMeasuresWhatTheJsonSaysAtAnyZoom() throws IOException {
    long gets = t9.get("limitNs").asLong() + t9.get("slackNs").asLong();
    browser.open(page, 1280);
    String shaded = "return document.querySelector(arguments[0]).getBBox().width";
    double before = browser.run(shaded, T9 + ".window").asDouble();
    browser.click(T9 + "[aria-label='Zoom out']");
    assertThat(before / browser.run(shaded, T9 + ".window").asDouble()).isBetween(1.99, 2.01);
    // Marks come row by row: both paths start on /IORQ, then come /IOR and /CS0.
    browser.run(
        "document.querySelectorAll(arguments[0]).forEach((mark, i) => mark.id = 'mark' + i)",
        T9 + ".waves :is(.first, .second)");
    browser.click("#mark2");
    browser.click("#mark3");
    assertThat(browser.texts(T9 + "output")).containsExactly("From 10 to 16 ns: Δ " + gets + " ns");
  }

  @Test
  void aDiagramSavesAsSvg() throws Exception {
    browser.open(page, 375);
    browser.click(T9 + "[aria-label='Save as SVG']");
    Path saved = dir.resolve("HD-t9.svg");
    for (int tries = 0; tries < 600 && !(Files.exists(saved) && Files.size(saved) > 0); tries++) {
      Thread.sleep(50);
    }
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(saved.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("HD t9 - ", "Typical: slack -14 ns", "required");
  }

  @Test
  void nothingOverlapsOnADeskOrAPhone() throws IOException {
    for (int width : List.of(1280, 360)) {
      browser.open(page, width);
      assertThat(browser.run(CLASHES)).as("at " + width).isEmpty();
      assertThat(browser.run("return document.documentElement.scrollWidth").asInt())
          .isLessThanOrEqualTo(width);
    }
  }

  @Test
  void namesStayText() throws IOException {
    String name = "</script></svg><i id=\"x\">'&amp; é";
    StringBuilder html = new StringBuilder();
    HtmlReport.write(
        List.of(Boards.explained(Boards.lateData(name.replace("\"", "\\\""), 1, 1))), html);
    browser.open(Files.writeString(dir.resolve("names.html"), html), 1280);
    assertThat(browser.texts("i")).isEmpty();
    assertThat(browser.texts("h1")).containsExactly("fail B" + name);
    assertThat(browser.texts(".paths b")).contains("G0" + name);
    assertThat(browser.texts("option")).containsExactly("F0" + name + " setup: Typical");
    assertThat(browser.texts("svg.live")).hasSize(1);
  }
}
