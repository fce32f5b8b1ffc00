package org.gluesim.parts.xta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Value;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.Gluesim;
import org.gluesim.parts.bus.Results;
import org.gluesim.parts.disk.Disk;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;
import org.gluesim.run.Effort;
import org.gluesim.run.Progress;
import org.gluesim.run.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Model30Test {
  private static final String JSON = Board.bundledText("xta-model30");

  /** The bundled board with another script, written with single quotes, after the gate's write. */
  private static Gluesim running(String steps, String... settings) {
    String script = "[{'out': '0x65', 'data': 1}, " + steps + "]";
    Value value = Value.parse(script.replace('\'', '"'), "script");
    return Gluesim.of(Board.open("xta-model30").with("CPU", "script", value))
        .with("CPU.timeout=2ms")
        .with(settings);
  }

  private static Gluesim rewired(String from, String to) {
    assertThat(JSON).contains(from);
    return Breadboard.parse(JSON.replace(from, to), "rewired.json").with("CPU.timeout=2ms");
  }

  private static String failure(Gluesim board, String part, String rule) {
    Check check = board.run().find(part, rule).orElseThrow();
    assertThat(check.verdict()).isEqualTo(Verdict.FAIL);
    return check.summary();
  }

  private static Disk diskAfter(Gluesim board) {
    List<Disk> disks = new ArrayList<>();
    Results sink =
        new Results() {
          @Override
          public void disk(String part, Disk disk) {
            disks.add(disk);
          }
        };
    board.run(RunOptions.TYPICAL.with(Results.class, sink)).assertPasses();
    return disks.get(0);
  }

  /** Plain steps that send a command block. */
  private static String send(int... block) {
    return "{'out': '0x324', 'data': '0x80'}, "
        + IntStream.of(block)
            .mapToObj(
                b ->
                    "{'in': '0x322', 'mask': 16, 'until': 16}, {'out': '0x320', 'data': " + b + "}")
            .collect(Collectors.joining(", "))
        + ", {'in': '0x322', 'mask': 2, 'until': 2}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"4.77MHz", "8MHz"})
  void passesWithItsDataIntact(String clock) {
    Report report =
        Gluesim.open("xta-model30", "CPU.clock=" + clock)
            .check(RunOptions.TYPICAL, Effort.QUICK, Progress.SILENT);

    report.assertPassesStrictly();
    // Four sectors, the sense block and four statuses.
    assertThat(report.find("CPU", "data").orElseThrow().measured()).isEqualTo(4 * 512 + 14 + 4);
    assertThat(report.find("HD", "dack").orElseThrow().measured()).isGreaterThan(4 * 512);
    assertThat(report.notes()).anyMatch(note -> note.contains("limits") && note.contains("assum"));
  }

  @Test
  void shortcutsChangeNoFinding() {
    Gluesim board = Gluesim.open("xta-model30");

    assertThat(board.run(RunOptions.TYPICAL.withoutShortcuts()).checks())
        .isEqualTo(board.run().checks());
  }

  @Test
  void withoutAenTheDrivesOwnDmaIsCaught() {
    Gluesim board = rewired("\"/G\": \"AEN\"", "\"/G\": \"GND\"");

    assertThat(failure(board, "HD", "aen")).contains("AEN");
    assertThat(board.run().find("HD", "aen").orElseThrow().own().orElseThrow().findings())
        .anyMatch(finding -> finding.during().startsWith("DMA from memory at 20320h"));
  }

  @Test
  void aBrokenDataLineIsCaught() {
    Gluesim board =
        rewired(
            "\"D{0..7}\": \"DD{0..7}\"",
            "\"D{0..7}\": [\"DD0\", \"DD1\", \"DD2\", \"DD3\", \"DD4\", \"DD5\", \"GND\", \"DD7\"]");

    assertThat(failure(board, "CPU", "data")).contains("byte 0 of the sense block");
  }

  @ParameterizedTest
  @CsvSource({
    "not-ready, AA",
    "write-fault, CC",
    "crc, 10",
    "address-mark, 02",
    "bad-cylinder, 0B",
    "seek, 40",
    "undefined, BB",
    "sector-not-found, 04",
    "controller, 20",
    "bad-sector, 0A",
    "corrected, 11"
  })
  void eachInjectedErrorGivesItsCode(String error, String code) {
    running("{'xta': 'read', 'status': '0x" + code + "'}", "HD.errors=" + error)
        .run()
        .assertPasses();
    assertThat(failure(running("{'xta': 'write'}", "HD.errors=" + error), "CPU", "data"))
        .contains("status " + code + "h, not 00h");
  }

  @Test
  void anErrorAtOneSectorStopsTheTransferThere() {
    String steps =
        "{'xta': 'read', 'lba': 4}, {'xta': 'read', 'lba': 4, 'count': 3, 'status': '0x10'},"
            + "{'xta': 'verify', 'count': 5}, {'xta': 'verify', 'count': 6, 'status': '0x10'}";
    Report report = running(steps, "HD.errors={\"error\": \"crc\", \"lba\": 5}").run();

    report.assertPasses();
    assertThat(report.find("CPU", "data").orElseThrow().measured()).isEqualTo(2 * 512 + 3 * 14 + 4);
  }

  @Test
  void aFailedSenseGivesFf() {
    running("{'xta': 'sense', 'status': '0xFF'}", "HD.errors=sense-failed").run().assertPasses();
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0x40, 0x65, 0x70, 0xC0})
  void anInvalidCommandGives01(int code) {
    running("{'xta': 'command', 'block': [" + code + ", 0, 0, 1, 2, 1], 'status': 1}")
        .run()
        .assertPasses();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'cylinder': 612",
        "'head': 4",
        "'sector': 0",
        "'sector': 18",
        "'lba': 41615, 'count': 2"
      })
  void aSectorBeyondTheDriveIsNotFound(String place) {
    running("{'xta': 'read', " + place + ", 'status': 4}").run().assertPasses();
  }

  @Test
  void aDriveThatNeverAnswersTimesOut() {
    assertThat(failure(running("{'xta': 'seek'}", "HD.errors=no-answer"), "CPU", "timeout"))
        .contains("timed out", "command E0h", "IRQ 5 did not come within 2 ms", "halted at");
    assertThat(failure(running("{'xta': 'read'}", "HD.errors=no-answer"), "CPU", "timeout"))
        .contains("timed out", "port 322h still read 04h");
    assertThat(failure(rewired("\"DRQ\": \"DRQ3\", ", ""), "CPU", "timeout"))
        .contains("DMA had moved 0 of 1024 bytes");
  }

  @Test
  void withTheGateShutTheDriveIsNeverReached() {
    assertThat(failure(rewired("0x9F", "0x9E"), "HD", "access")).contains("never accessed");
  }

  @Test
  void aLongTransferIsSplitAtTheEndOfTheDmaPage() {
    String place = "'lba': 66, 'count': 5, 'buffer': '0x2FC00'}";
    Report report = running("{'xta': 'write', " + place + ", {'xta': 'read', " + place).run();

    report.assertPasses();
    assertThat(report.find("CPU", "data").orElseThrow().measured()).isEqualTo(10 * 512 + 14 + 2);
  }

  @Test
  void formatFillsOneTrackAndFlagsItsBadSectors() {
    String track = "'cylinder': 300, 'head': 1";
    Disk disk =
        diskAfter(
            running(
                "{'xta': 'format', "
                    + track
                    + ", 'fill': 7, 'bad': [3]},"
                    + "{'xta': 'verify', "
                    + track
                    + ", 'count': 2},"
                    + "{'xta': 'read', "
                    + track
                    + ", 'sector': 3, 'status': '0x0A'}",
                "HD.driveType=35"));
    byte[] sector = new byte[512];
    int first = (300 * 2 + 1) * 33;
    for (int lba = first - 1; lba <= first + 33; lba++) {
      disk.read(lba, sector);
      assertThat(IntStream.range(0, 512).allMatch(i -> sector[i] == 7))
          .isEqualTo(lba >= first && lba < first + 33);
    }
  }

  @Test
  void theSenseBlockFollowsTheHeads() {
    Function<int[], String> sense =
        bytes ->
            "{'out': '0x324', 'data': '0x20'}, "
                + IntStream.of(bytes)
                    .mapToObj(b -> "{'in': '0x320', 'expect': " + b + "}")
                    .collect(Collectors.joining(", "))
                + ", {'in': '0x322', 'expect': 2}, {'in': '0x324', 'expect': 0}";
    running(
            "{'xta': 'seek', 'cylinder': 513, 'head': 3}, "
                + sense.apply(new int[] {0x40, 0, 3, 1, 0x43, 0, 2, 0x32, 1, 0, 0, 0, 2, 0})
                + ", {'xta': 'recalibrate'}, "
                + sense.apply(new int[] {0x41, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 2, 0}),
            "HD.driveType=2")
        .run()
        .assertPasses();
  }

  @Test
  void plainStepsReadAnImageThroughTheDataPort(@TempDir Path folder) throws IOException {
    byte[] image = new byte[100 * 512];
    int start = ((1 * 4 + 1) * 17 + 3 - 1) * 512;
    image[start] = 0x12;
    image[start + 1] = 0x34;
    Path file = Files.write(folder.resolve("disk.img"), image);
    String steps =
        send(0x15, 0x10, 1, 3, 2, 1)
            + ", {'in': '0x324', 'expect': 0}, {'out': '0x324', 'data': 16},"
            + "{'in': '0x322', 'expect': '0x1D'},"
            + "{'in': '0x320', 'expect': '0x12'}, {'in': '0x320', 'expect': '0x34'},"
            + "{'xta': 'reset'}, {'xta': 'write', 'lba': 99}, {'xta': 'read', 'lba': 100, 'status': 4}";

    assertThat(diskAfter(running(steps, "HD.image=" + file)).sectors()).isEqualTo(100);
    assertThat(file).hasBinaryContent(image);
  }

  @Test
  void theMasksHoldBackIrqAndDrq() {
    String seek = send(0xE0, 0, 0, 0, 2, 0);
    String read =
        send(0x15, 0, 0, 1, 2, 1)
            + ", {'out': '0x0B', 'data': '0x47'}, {'out': '0x0A', 'data': 3}, {'out': '0x324', 'data': 16}";

    assertThat(failure(running(seek + ", {'irq': 5}"), "CPU", "timeout")).contains("IRQ 5");
    running(seek + ", {'out': '0x322', 'data': 2}, {'irq': 5}").run().assertPasses();
    assertThat(running(read + ", {'wait': '9us'}").run().find("HD", "dack")).isEmpty();
    assertThat(
            running(read + ", {'out': '0x322', 'data': 1}, {'wait': '9us'}")
                .run()
                .find("HD", "dack"))
        .isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'out': '0x320', 'data': 21} | starts with 80h",
        "{'in': '0x320'} | no byte to give",
        "{'out': '0x322', 'data': 128}, {'out': '0x324', 'data': 128} | busy",
        "{'out': '0x324', 'data': 32}, {'in': '0x320'}, {'out': '0x324', 'data': 128} | unfinished",
        "{'xta': 'command', 'block': [80, 0, 0, 1, 2, 1], 'status': 1} | read ID"
      })
  void aDriversMistakesAreNamed(String steps, String words) {
    assertThat(failure(running(steps), "HD", "protocol")).contains(words);
  }

  @Test
  void aDriveMayStallEveryAccessUpToTheBusLimit() {
    String steps = "{'xta': 'write'}, {'xta': 'read'}";

    running(steps, "HD.iordy=2us").run().assertPasses();
    assertThat(failure(running(steps, "HD.iordy=3us"), "CPU", "wait")).contains("IOCHRDY");
  }

  @ParameterizedTest
  @CsvSource({"driveType=15, reserved", "driveType=45, 1 to 44", "errors=cr, crc", "t9=soon, time"})
  void badParametersAreExplained(String setting, String words) {
    assertThatThrownBy(() -> Gluesim.open("xta-model30", "HD." + setting))
        .isInstanceOf(NetlistException.class)
        .hasMessageContaining(words);
  }
}
