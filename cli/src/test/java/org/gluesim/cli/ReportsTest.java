package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.gluesim.netlist.Board;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import tools.jackson.databind.JsonNode;

class ReportsTest {
  @TempDir Path folder;

  @Test
  void theTextPutsTheVerdictFirstAndFitsOneScreen() {
    Cli run = Cli.call("run", "z80-ide-688");
    List<String> lines = run.out().lines().toList();
    assertThat(run.status()).isEqualTo(1);
    assertThat(lines).hasSizeLessThan(12);
    assertThat(lines.get(0)).isEqualTo("FAIL  z80-ide-688: 2 rules broken at typical delays");
    assertThat(run.out())
        .containsPattern("HD t9 .* needs 20 ns, gets 6 ns;\\s+(\\d+) of \\1 times, first at")
        .contains("data intact");
  }

  @Test
  void theJsonHasTheFixedFieldsAndPassingRowsToo() {
    Cli check = Cli.call("check", "z80-ide-688", Cli.SHORT_SCRIPT, "--json", "-");
    JsonNode t9 = check.row("HD", "t9");
    assertThat(check.json().get("gluesim").asInt()).isEqualTo(1);
    assertThat(check.json().at("/boards/0/verdict").asString()).isEqualTo("fail");
    assertThat(
            Stream.of(
                    "verdict",
                    "measured",
                    "violations",
                    "limitNs",
                    "slackNs",
                    "worstSlackNs",
                    "worstCorner")
                .map(f -> t9.get(f).asString()))
        .containsExactly("fail", "2", "2", "20", "-14", "-38.6", "U1=max,U3=min");
    assertThat(check.row("HD", "t2").get("verdict").asString()).isEqualTo("pass");
    Cli replay =
        Cli.call(
            "run",
            "z80-ide-688",
            Cli.SHORT_SCRIPT,
            "--corner",
            t9.get("worstCorner").asString(),
            "--json",
            "-");
    assertThat(replay.row("HD", "t9").get("slackNs")).isEqualTo(t9.get("worstSlackNs"));
    assertThat(replay.row("HD", "t9").has("worstSlackNs")).isFalse();
  }

  @Test
  void checkExplainsARaceSoThatItAddsUp() {
    String text = Cli.call("check", "z80-ide-688", Cli.SHORT_SCRIPT).out().replaceAll(" +", " ");
    assertThat(text)
        .containsSubsequence(
            "HD t9: address and chip select held after the strobe, at corner U1=max,U3=min (the worst there is)",
            "25 25 /IO",
            "6.4* 6.4 /CS0 rises U3 /G > /P=Q 74HC688 min",
            "-18.6 seen 6.4 - 25",
            "20 needed",
            "-38.6 slack",
            "/CS0 must rise 38.6 ns later");
  }

  @Test
  void checkShowsRetroleumsThreeGates() {
    String script = Cli.SHORT_SCRIPT.replace("0xF2", "0x42");
    assertThat(Cli.call("check", "z80-ide-retroleum", script, "--effort", "quick").out())
        .containsSubsequence("HD t9: /CS0 alone", "/BUSEN rises", "/ACT rises", "/CS0 rises");
  }

  @Test
  void theDetailedViewDrawsAWaveformUnderEachFinding() {
    String text = Cli.call("run", "z80-ide-688", Cli.SHORT_SCRIPT, "-v").out();
    assertThat(text.substring(text.indexOf("HD t9: "))).containsPattern("/CS0 +[_/\\\\|^~=-]{20}");
  }

  @Test
  void strictFailsAMarginalBoard() {
    // A decoder that can be this slow takes t1 below 70 ns, but not at its typical 30 ns.
    String slow = "--set=U3.delay=[\"12ns\", \"30ns\", \"200ns\"]";
    Cli lenient = Cli.call("check", "z80-ide-fixed", Cli.SHORT_SCRIPT, slow, "--effort", "quick");
    assertThat(lenient.out()).startsWith("MARGINAL");
    assertThat(lenient.status()).isZero();
    assertThat(
            Cli.call(
                    "check",
                    "z80-ide-fixed",
                    Cli.SHORT_SCRIPT,
                    slow,
                    "--effort",
                    "quick",
                    "--strict")
                .status())
        .isEqualTo(1);
  }

  @Test
  void strictFailsABoardOnWhichNothingWasMeasured() throws IOException {
    Path board =
        Files.writeString(
            folder.resolve("idle.json"),
            "{\"gluesim\": 1, \"parts\": {\"S\": {\"type\": \"stimulus\", \"drive\": {\"A\": [[\"0ns\", \"1\"]]}}}}");
    assertThat(Cli.call("check", board).out()).contains("no rule was measured");
    assertThat(Cli.call("check", board, "--strict").status()).isEqualTo(1);
  }

  @Test
  void junitHasASuiteForEachBoardAndKeepsNamesAsText() throws Exception {
    String name = "<b>\"A\" & 'B' ]]>";
    Path odd =
        Files.writeString(
            folder.resolve("odd.json"), Board.open("z80-ide-688").with("name=" + name).toJson());
    Path xml = folder.resolve("junit.xml");
    Cli check =
        Cli.call(
            "check", "z80-ide-fixed", odd, Cli.SHORT_SCRIPT, "--effort", "quick", "--junit", xml);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).startsWith("FAIL  1 of 2 boards pass");
    Document junit = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
    Element passing = (Element) junit.getElementsByTagName("testsuite").item(0);
    Element failing = (Element) junit.getElementsByTagName("testsuite").item(1);
    assertThat(passing.getAttribute("failures")).isEqualTo("0");
    assertThat(failing.getAttribute("name")).isEqualTo(name);
    assertThat(failing.getAttribute("failures")).isEqualTo("2");
    assertThat(failing.getElementsByTagName("failure").item(1).getTextContent())
        .contains("/CS0 must rise");
  }

  @Test
  void manyFailuresStillExitWith1() throws IOException {
    StringJoiner parts = new StringJoiner(",");
    for (int i = 0; i < 256; i++) {
      parts.add(
          "'U"
              + i
              + "':{'type':'74HC74','pins':{'1CLK':'C','1D':'VCC','1Q':'Q"
              + i
              + "','/1CLR':'VCC','/1PRE':'VCC'}}");
    }
    String json =
        "{'gluesim':1,'parts':{"
            + parts
            + ",'S':{'type':'stimulus','drive':{'C':[['0ns','0'],['100ns','1'],['101ns','0']]}}}}";
    Cli run =
        Cli.call("run", Files.writeString(folder.resolve("many.json"), json.replace('\'', '"')));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("256 rules broken", "and 244 more");
  }

  @Test
  void aSweepPrintsItsTableAndRanges() {
    Cli sweep =
        Cli.call(
            "sweep",
            "z80-ide-fixed",
            Cli.SHORT_SCRIPT,
            "--clock",
            "4MHz..10MHz/2MHz",
            "--family",
            "HCT",
            "--pio",
            "0",
            "--typical");
    assertThat(sweep.out().replaceAll(" +", " "))
        .contains("10 MHz fail HD t2", "HCT mode 0 4 MHz to 8 MHz");
  }

  @Test
  void partsShowsFiguresWithTheirSources() {
    assertThat(Cli.call("parts").out()).contains("74688", "ata-drive");
    assertThat(Cli.call("parts", "sn74hc688n").out().replaceAll(" +", " "))
        .contains("19 /P=Q output", "delay /G /P=Q lh 16 30", "[1] ");
  }

  @Test
  void aPrintedBundledBoardIsANetlist() throws IOException {
    Path copy =
        Files.writeString(
            folder.resolve("my board é.json"), Cli.call("boards", "z80-ide-fixed").out());
    assertThat(Cli.call("run", copy).out()).startsWith("PASS");
  }
}
