package org.gluesim.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Observation;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class TimingDiagramTest {
  private static final Observation TYPICAL = Races.hold("typ", "/CS0", 10, 16);
  private static final Observation WORST = Races.hold("U1=max,U3=min", "/CS0", 25, 6);

  private Document svg;
  private String rule = "t9";

  private void draw(String part, Observation own, Observation worst, boolean proven)
      throws Exception {
    Aspect aspect = new Aspect("select held", false, own, worst, proven);
    String text =
        TimingDiagram.svg(new Check(part, rule, List.of(aspect), null), aspect).orElseThrow();
    svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(text)));
  }

  private List<String> all(String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, svg, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  /** Reads positions off the labelled axis, as a person would. */
  private void assertTimes(double first, double second, String... positions) throws Exception {
    double zero = Double.parseDouble(all("//g[@class='ticks']/text[.='0']/@x").get(0));
    double ten = Double.parseDouble(all("//g[@class='ticks']/text[.='10']/@x").get(0));
    double[] times = {first, second};
    for (int i = 0; i < times.length; i++) {
      assertThat(10 * (Double.parseDouble(positions[i]) - zero) / (ten - zero))
          .isCloseTo(times[i], within(0.01));
    }
  }

  @Test
  void bothCornersShareOneAxis() throws Exception {
    draw("HD", TYPICAL, WORST, true);
    assertThat(all("//text[@class='heading slack']"))
        .containsExactly("Typical: slack -14 ns", "Worst case: slack -39 ns");
    assertThat(all("//g[@class='seen bad']//text")).containsExactly("6 ns", "-19 ns");
    List<String> arrows = all("//g[@class='seen bad']/g/@data-span");
    assertTimes(10, 16, arrows.get(0).split(" ", -1));
    assertTimes(6, 25, arrows.get(1).split(" ", -1));
    String window = all("//path[@class='window']/@d").get(1);
    assertTimes(25, 45, window.replaceAll("M(\\S+) .*?H(.*?)V.*", "$1 $2").split(" ", -1));
    String strobe = all("//path[@class='wave']/@d").get(1);
    assertTimes(-50, 10, strobe.replaceAll("M(\\S+) .*?H(.*?)M.*", "$1 $2").split(" ", -1));
  }

  @Test
  void aSetupWindowEndsAtTheSecondEdge() throws Exception {
    rule = "setup";
    draw("U2", TYPICAL, null, false);
    assertTimes(-4, 16, all("//g[@class='limit']/g/@data-span").get(0).split(" ", -1));
  }

  @Test
  void aWorstCaseThatIsNoWorseIsNotDrawnTwice() throws Exception {
    draw("HD", TYPICAL, TYPICAL, true);
    assertThat(all("//text[@class='heading slack']")).hasSize(1);
  }

  @Test
  void anUnprovenWorstCaseSaysSo() throws Exception {
    draw("HD", null, WORST, false);
    assertThat(all("//text[@class='heading slack']")).containsExactly("Worst found: slack -39 ns");
  }

  @Test
  void aBusShowsItsValueThenUnknownThenFloating() throws Exception {
    draw("HD", TYPICAL, null, false);
    assertThat(all("//g[@data-gap][not(@display)]/text")).contains("A5h", "Z", "U1 +10", "U3 +16");
    assertThat(all("//g[@class='waves']/path[@class='unknown' or @class='float']")).hasSize(2);
    assertThat(Level.hex("1zzzz0x101111")).isEqualTo("1ZXFh");
  }

  @Test
  void aFaultWithoutAMeasurementIsMarked() throws Exception {
    draw("CPU", Races.fault(), null, false);
    assertThat(all("//text")).contains("fault", "CLK");
    assertThat(all("//path[@class='window']")).isEmpty();
  }

  @Test
  void aFindingFromTheNetlistHasNoDiagram() {
    Check undriven = Check.ofFindings("U1", "undriven", "inputs", false, List.of("pin 1"));
    assertThat(TimingDiagram.svg(undriven, undriven.lead())).isEmpty();
  }

  @Test
  void namesStayText() throws Exception {
    draw(
        "]]><b a=\"'\">&\0\uFFFF\uD800",
        Races.hold("typ", "<b>Ω & \"x\"</b>", 10, 16),
        null,
        false);
    assertThat(all("//b")).isEmpty();
    assertThat(all("//text")).contains("<b>Ω & \"x\"</b>");
    assertThat(all("//title").get(0)).startsWith("]]><b a=\"'\">&\\u0000");
  }
}
