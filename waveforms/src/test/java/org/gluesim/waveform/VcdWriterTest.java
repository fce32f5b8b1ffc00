package org.gluesim.waveform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.gluesim.netlist.NetlistException;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VcdWriterTest {
  private static final List<String> ODD_NAMES =
      List.of("/CS0", "a b", "a_b", "a\tb", "$end", "$x", "x$end", "<i>&\"'", "#1", "Größe");

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private VcdWriter begin(VcdOptions options, String... nets) {
    VcdWriter vcd = new VcdWriter(out, options);
    vcd.begin("", List.of(nets), List.of("HD.t9", "HD.t1"));
    return vcd;
  }

  private Dump end(VcdWriter vcd, long time) {
    vcd.end(time);
    return new Dump(out.toString(UTF_8));
  }

  @Test
  void theLastChangeInAnInstantStands() {
    VcdWriter vcd = begin(VcdOptions.ALL, "D0", "D1");
    vcd.change(0, 0, '0');
    vcd.change(10, 0, '1');
    vcd.change(10, 0, '0');
    vcd.change(20, 1, 'x');
    vcd.change(20, 1, '1');
    Dump dump = end(vcd, 1_234_567_890_123L);
    assertThat(dump.wave("D0")).isEqualTo("0=0");
    assertThat(dump.wave("D [1:0]")).isEqualTo("0=z0 20=10");
    assertThat(dump.time).isEqualTo(1_234_567_890_123L);
    assertThat(out.toString(UTF_8)).doesNotContain("#10\n");
  }

  @Test
  void timesOfEveryLengthAreExact() {
    VcdWriter vcd = begin(VcdOptions.ALL, "A");
    List<Long> times = new ArrayList<>(List.of(0L));
    for (long power = 10; times.size() < 3 * 18; power *= 10) {
      times.addAll(List.of(power - 1, power, power + 7));
    }
    for (int i = 0; i < times.size(); i++) {
      vcd.change(times.get(i), 0, i % 2 == 0 ? '0' : '1');
    }
    assertThat(end(vcd, 2_000_000_000_000_000_000L).signals.get("A").keySet())
        .containsExactlyElementsOf(times);
  }

  @Test
  void onlyUnbrokenRunsBecomeVectors() {
    VcdWriter vcd =
        begin(VcdOptions.ALL, "/CS0", "D", "D0", "D1", "DD10", "DD8", "DD9", "DD12", "1", "2");
    vcd.change(5, 5, '1');
    Dump dump = end(vcd, 9);
    assertThat(dump.signals.keySet().stream().filter(name -> name.contains("[")))
        .containsExactly("D_bus [1:0]", "DD [10:8]");
    assertThat(dump.wave("DD [10:8]")).isEqualTo("0=zzz 5=zz1");
  }

  @Test
  void vectorsFollowTheirBitsInTheHeadersOrder() {
    VcdWriter vcd = begin(VcdOptions.ALL, "N1_0", "N1_1", "N5", "N6");
    vcd.change(5, 0, '1');
    vcd.change(5, 2, '0');
    end(vcd, 9);
    assertThat(out.toString(UTF_8)).contains(" ) N [6:5] ", "#5\n1%\n0'\nbz0 )\nbz1 *\n");
  }

  @Test
  void namesChangeOnlyWhereTheyMust() {
    Dump dump = end(begin(VcdOptions.ALL, ODD_NAMES.toArray(String[]::new)), 1);
    assertThat(String.join(" ", dump.signals.keySet()))
        .isEqualTo(
            "/CS0 a_b_ a_b a\\tb _$_end _$x x$_end <i>&\"' #1 Gr\\u00F6\\u00DFe HD_t9 HD_t1");
  }

  @Test
  void bracketsAndColonsStayOnlyInABitSelect() {
    assertThat(
            end(begin(VcdOptions.ALL, "A[0]", "A[x]", "[1]", "B[3:0]", "a:b"), 1).signals.keySet())
        .startsWith("A[0]", "A_x_", "_1_", "B_3_0_", "a_b");
  }

  @Test
  void eachViolationIsAPulse() {
    VcdWriter vcd = begin(VcdOptions.ALL, "A");
    vcd.violation(100, 0);
    vcd.violation(600, 1);
    vcd.violation(1100, 0);
    vcd.violation(9000, 0);
    Dump dump = end(vcd, 9000);
    assertThat(dump.wave("HD_t9")).isEqualTo("0=0 100=1 2100=0 9000=1");
    assertThat(dump.wave("HD_t1")).isEqualTo("0=0 600=1 1600=0");
    assertThat(dump.time).isEqualTo(10_000);
  }

  @Test
  void aWindowOpensWithTheCurrentValues() {
    VcdWriter vcd = begin(new VcdOptions(List.of("D?", "WR*"), 15, 40), "D0", "D1", "WR*", "WRX");
    for (int time = 10; time <= 50; time += 10) {
      vcd.change(time, 0, time % 20 == 0 ? '0' : '1');
    }
    Dump dump = end(vcd, 100);
    assertThat(dump.signals).containsOnlyKeys("D0", "D1", "WR*", "D [1:0]", "HD_t9", "HD_t1");
    assertThat(dump.wave("D [1:0]")).isEqualTo("15=z1 20=z0 30=z1");
    assertThat(dump.time).isEqualTo(40);
  }

  @Test
  void aWindowAfterTheRunHoldsItsLastValues() {
    VcdWriter vcd = begin(new VcdOptions(List.of(), 500, 600), "A");
    vcd.change(10, 0, '1');
    assertThat(end(vcd, 20).wave("A")).isEqualTo("500=1");
  }

  @Test
  void badChoicesAreNamed() {
    assertThatThrownBy(() -> begin(new VcdOptions(List.of("/IORG", "*Q", "Z*"), 0, 1), "/IORQ"))
        .isInstanceOf(NetlistException.class)
        .hasMessageContainingAll("\"/IORG\". Did you mean \"/IORQ\"?", "\"Z*\"")
        .hasMessageNotContaining("*Q");
    assertThatThrownBy(() -> new VcdOptions(List.of(), 5, 5)).isInstanceOf(NetlistException.class);
  }

  @Test
  void twoHundredNetsReadBackWhateverTheOrderInAnInstant() {
    List<NavigableMap<Long, String>> expected = new ArrayList<>();
    String text = randomRun(1, expected);
    assertThat(text.length()).as("several buffers").isGreaterThan(150_000);
    assertThat(randomRun(2, new ArrayList<>()).equals(text)).isTrue();
    Dump dump = new Dump(text);
    for (int net = 0; net < 200; net++) {
      assertThat(dump.signals.get(randomNet(net))).isEqualTo(expected.get(net));
    }
    dump.signals
        .get("B3_ [7:0]")
        .forEach(
            (time, bits) -> {
              for (int bit = 0; bit < 8; bit++) {
                assertThat(expected.get(24 + bit).floorEntry(time).getValue())
                    .isEqualTo(bits.substring(7 - bit, 8 - bit));
              }
            });
  }

  private static String randomNet(int net) {
    return net < 190 ? "B" + net / 8 + "_" + net % 8 : "/N" + net + "$";
  }

  private static String randomRun(long orderSeed, List<NavigableMap<Long, String>> expected) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    VcdWriter vcd = new VcdWriter(bytes, VcdOptions.ALL);
    vcd.begin("r", IntStream.range(0, 200).mapToObj(VcdWriterTest::randomNet).toList(), List.of());
    for (int net = 0; net < 200; net++) {
      expected.add(new TreeMap<>(Collections.singletonMap(0L, "z")));
    }
    Random random = new Random(7);
    Random order = new Random(orderSeed);
    long time = 0;
    for (int instant = 0; instant < 1000; instant++) {
      time += 1 + random.nextInt(1 + instant * instant);
      List<int[]> changes = new ArrayList<>();
      for (int net = random.nextInt(20); net < 200; net += 1 + random.nextInt(20)) {
        changes.add(new int[] {net, "01xz".charAt(random.nextInt(4))});
      }
      Collections.shuffle(changes, order);
      for (int[] change : changes) {
        vcd.change(time, change[0], (char) change[1]);
        String value = Character.toString(change[1]);
        if (!expected.get(change[0]).lastEntry().getValue().equals(value)) {
          expected.get(change[0]).put(time, value);
        }
      }
    }
    vcd.end(time);
    return bytes.toString(UTF_8);
  }

  @Test
  void anotherThreadCanCutTheFileOff() throws InterruptedException {
    VcdWriter vcd = begin(VcdOptions.ALL, "D0", "D1");
    int header = out.size();
    AtomicBoolean running = new AtomicBoolean(true);
    Thread run =
        new Thread(
            () -> {
              for (long time = 1; running.get(); time++) {
                vcd.change(time, 0, time % 2 == 0 ? '0' : '1');
              }
            });
    run.start();
    while (out.size() == header && run.isAlive()) {
      Thread.sleep(1);
    }
    vcd.abort();
    int size = out.size();
    running.set(false);
    run.join();
    Dump dump = end(vcd, 1L << 50);
    assertThat(out.size()).isEqualTo(size);
    assertThat(dump.signals.get("D0")).hasSize((int) dump.time);
  }

  @Test
  void aFileCutOffAtOnceStillSpansSomeTime() {
    VcdWriter vcd = begin(VcdOptions.ALL, "A");
    vcd.abort();
    assertThat(end(vcd, 50).time).isEqualTo(1);
  }

  @Test
  void aFailedWriteIsThrown() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    assertThatThrownBy(() -> new VcdWriter(closed, VcdOptions.ALL).begin("b", List.of(), List.of()))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void gtkwaveConvertsItThereAndBack(@TempDir Path dir) throws Exception {
    Files.writeString(dir.resolve("a.vcd"), oddRun(VcdOptions.ALL));
    Outside.tool(dir, "vcd2fst", "a.vcd", "a.fst");
    String back = Outside.tool(dir, "fst2vcd", "a.fst");
    assertThat(back).contains(" /CS0 $end", " a_b_ $end", "00DFe $end", " D [1:0] $end", "b1x ");
    assertThat(back.lines().filter(line -> line.startsWith("$var"))).hasSize(15);
  }

  @Test
  void sigrokLoadsIt(@TempDir Path dir) throws Exception {
    Files.writeString(dir.resolve("a.vcd"), oddRun(VcdOptions.ALL.withoutVectors()));
    String bits =
        Outside.tool(dir, "sigrok-cli", "-I", "vcd:downsample=1000", "-i", "a.vcd", "-O", "bits");
    assertThat(bits).contains("/CS0:00111000", "HD_t9:00000100", "D1:00011111");
  }

  private String oddRun(VcdOptions options) {
    List<String> nets = new ArrayList<>(ODD_NAMES);
    nets.addAll(List.of("D0", "D1"));
    VcdWriter vcd = begin(options, nets.toArray(String[]::new));
    vcd.change(0, 0, '0');
    vcd.change(2000, 0, '1');
    vcd.change(3000, 10, 'x');
    vcd.change(3000, 11, '1');
    vcd.change(5000, 0, '0');
    vcd.violation(5000, 0);
    vcd.end(8000);
    return out.toString(UTF_8);
  }
}
