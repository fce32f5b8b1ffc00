package org.gluesim.parts.z80;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gluesim.parts.host.Rows;
import org.gluesim.parts.host.Waves;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every edge of every kind of cycle, at each grade's top speed, against Zilog's figures 5 to 8. */
class Z80EdgesTest {
  /** LD A,55h; LD (8000h),A; OUT (21h),A; IN A,(43h); IM 1; EI; NOP; an interrupt; HALT. */
  private static final String CODE = "3E55 320080 D321 DB43 ED56 FB 00 @38 76";

  // The T-states in which that program's cycles begin.
  private static final int[] FETCHES = {0, 7, 20, 31, 42, 46, 50, 54, 71};
  private static final int[] READS = {4, 11, 14, 24, 35};
  private static final int[] WRITES = {17, 65, 68};
  private static final int OUT = 27;
  private static final int IN = 38;
  private static final int ACKNOWLEDGE = 58;

  /** The T-states that put a new address on the bus, each followed by that address. */
  private static final int[] ADDRESSES = {
    4, 1, 7, 2, 9, 1, 11, 3, 14, 4, 17, 0x8000, 20, 5, 22, 2, 24, 6, 27, 0x5521, 31, 7, 33, 3, 35,
    8, 38, 0x5543, 42, 9, 44, 4, 46, 10, 48, 5, 50, 11, 52, 6, 54, 12, 56, 7, 58, 13, 62, 8, 65,
    0xFFFE, 68, 0xFFFD, 71, 0x38, 73, 9, 75, 0x39
  };

  @TempDir static Path folder;

  private final Map<String, Map<Long, Character>> expected = new HashMap<>();
  private String grade;
  private String corner;
  private long period;
  private long origin;
  private Waves waves;

  static Stream<Arguments> corners() {
    return Sheet.GRADES.stream()
        .flatMap(grade -> Stream.of("min", "typ", "max").map(speed -> Arguments.of(grade, speed)));
  }

  private void run(String chosenGrade, String chosenCorner) {
    grade = chosenGrade;
    corner = chosenCorner;
    period = Sheet.ps(grade, 1);
    String clock = "CPU.clock=" + Math.round(1e12 / period) + "Hz";
    Rig rig =
        new Rig(
            Rig.cpu("/INT=GND").with(Rig.program(folder, CODE), "CPU.grade=" + grade, clock),
            corner);
    assertThat(rig.report.find("CPU", "clock")).isEmpty();
    waves = rig.waves;
    origin = rig.origin();
  }

  /** A row's delay after a clock edge; the fall in T-state 3 is 3.5. */
  private long at(double state, int row) {
    return origin + Math.round(state * period) + Rows.delay(Sheet.ns(grade, row), corner);
  }

  private void pulse(String pin, double falls, int fallRow, double rises, int riseRow) {
    Map<Long, Character> wave = expected.computeIfAbsent(pin, p -> new TreeMap<>());
    wave.put(at(falls, fallRow), '0');
    wave.put(at(rises, riseRow), '1');
  }

  private void m1(int t1, int t3) {
    pulse("/M1", t1, 19, t3, 20);
    pulse("/RFSH", t3, 21, t3 + 2, 22);
    pulse("/MREQ", t3 + 0.5, 8, t3 + 1.5, 12);
  }

  @ParameterizedTest
  @MethodSource("corners")
  void controlPinsMoveWhereTheSheetSays(String chosenGrade, String chosenCorner) {
    run(chosenGrade, chosenCorner);
    for (int t1 : FETCHES) {
      m1(t1, t1 + 2);
      pulse("/MREQ", t1 + 0.5, 8, t1 + 2, 9);
      pulse("/RD", t1 + 0.5, 13, t1 + 2, 14);
    }
    for (int t1 : READS) {
      pulse("/MREQ", t1 + 0.5, 8, t1 + 2.5, 12);
      pulse("/RD", t1 + 0.5, 13, t1 + 2.5, 23);
    }
    for (int t1 : WRITES) {
      pulse("/MREQ", t1 + 0.5, 8, t1 + 2.5, 12);
      pulse("/WR", t1 + 1.5, 30, t1 + 2.5, 32);
    }
    pulse("/IORQ", OUT + 1, 27, OUT + 3.5, 28);
    pulse("/WR", OUT + 1, 34, OUT + 3.5, 32);
    pulse("/IORQ", IN + 1, 27, IN + 3.5, 28);
    pulse("/RD", IN + 1, 24, IN + 3.5, 23);
    m1(ACKNOWLEDGE, ACKNOWLEDGE + 4);
    pulse("/IORQ", ACKNOWLEDGE + 2.5, 51, ACKNOWLEDGE + 4, 52);
    expected.put("/HALT", Map.of(at(74.5, 36), '0'));

    expected.forEach(
        (pin, wave) -> assertThat(waves.nets.get(pin).tailMap(0L, false)).as(pin).isEqualTo(wave));
    for (char level : List.of('1', '0')) {
      List<Long> edges = waves.edges("CLK", level);
      for (int i = 0; i < 75; i++) {
        assertThat(edges.get(i)).isEqualTo(i * period + (level == '1' ? period : period / 2));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("corners")
  void busesMoveWhereTheSheetSays(String chosenGrade, String chosenCorner) {
    run(chosenGrade, chosenCorner);
    Map<Long, Integer> wanted = new TreeMap<>();
    for (int i = 0; i < ADDRESSES.length; i += 2) {
      wanted.put(at(ADDRESSES[i], 6), ADDRESSES[i + 1]);
    }
    Map<Long, Integer> seen = new TreeMap<>();
    waves.changes("A", 16).forEach(time -> seen.put(time, waves.word("A", 16, time)));
    assertThat(seen).isEqualTo(wanted);

    assertDriven(0x55, at(17.5, 53), at(20, 42));
    assertDriven(0x55, at(OUT + 0.5, 53), at(OUT + 4, 42));
    assertDriven(0x0D, at(68.5, 53), at(71, 42));
  }

  private void assertDriven(int data, long from, long until) {
    assertThat(waves.word("D", 8, from - 1)).isEqualTo(Waves.FLOATING);
    assertThat(waves.word("D", 8, from)).isEqualTo(data);
    assertThat(waves.changes("D", 8).higher(from)).isEqualTo(until);
    assertThat(waves.word("D", 8, until)).isEqualTo(Waves.FLOATING);
  }

  @ParameterizedTest
  @MethodSource("corners")
  void theMinimumsThatDependOnTheClockHold(String chosenGrade, String chosenCorner) {
    run(chosenGrade, chosenCorner);
    long memoryWrite = origin + 17 * period;
    long mreq = next("/MREQ", '0', memoryWrite);
    long wr = next("/WR", '0', memoryWrite);
    long wrEnd = next("/WR", '1', wr);
    long data = waves.changes("D", 8).floor(wrEnd);
    assertMinimum(7, 0.5, waves.changes("A", 16).higher(memoryWrite), mreq);
    assertMinimum(29, 1, data, wr);
    assertMinimum(31, 1, wr, wrEnd);
    assertMinimum(35, 0.5, wrEnd, waves.changes("D", 8).higher(data));

    long fetched = next("/MREQ", '1', origin);
    long refresh = next("/MREQ", '0', fetched);
    assertMinimum(10, 0.5, fetched, refresh);
    assertMinimum(11, 1, refresh, next("/MREQ", '1', refresh));

    long out = origin + OUT * period;
    long ioWr = next("/WR", '0', out);
    assertMinimum(26, 1, waves.changes("A", 16).higher(out), next("/IORQ", '0', out));
    assertMinimum(33, 0.5, waves.changes("D", 8).floor(next("/WR", '1', ioWr)), ioWr);
    for (String strobe : List.of("/IORQ", "/WR")) {
      long end = next(strobe, '1', ioWr);
      assertMinimum(45, 0.5, end, waves.changes("A", 16).higher(out + 2 * period));
    }
    long acknowledge = origin + ACKNOWLEDGE * period;
    assertMinimum(50, 2.5, next("/M1", '0', acknowledge), next("/IORQ", '0', acknowledge));
  }

  private long next(String pin, char level, long after) {
    return waves.edges(pin, level).stream().filter(time -> time > after).findFirst().orElseThrow();
  }

  private void assertMinimum(int row, double periods, long from, long to) {
    assertThat(to - from)
        .as("row %d", row)
        .isGreaterThanOrEqualTo(Math.round(periods * period) + Sheet.ps(grade, row));
  }
}
