package org.gluesim.parts.ata;

import static org.gluesim.parts.host.Rows.NS;
import static org.gluesim.parts.host.Rows.US;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gluesim.parts.Breadboard;
import org.gluesim.parts.host.Waves;
import org.gluesim.report.Corner;
import org.gluesim.report.Report;
import org.gluesim.run.RunOptions;

/** A drive on a cable that a stimulus drives. Registers 8 to 15 are those under CS1. */
final class Cable {
  static final String PINS =
      " DD{0..15}=DD{0..15} DA{0..2}=DA{0..2} /CS0=/CS0 /CS1=/CS1 /DIOR=/DIOR /DIOW=/DIOW"
          + " /RESET=/RESET IORDY=IORDY INTRQ=INTRQ /DASP=/DASP";

  private final Map<String, Map<Long, Character>> points = new TreeMap<>();
  private final List<Long> reads = new ArrayList<>();
  private final List<Integer> widths = new ArrayList<>();

  /** More lines for the {@link Breadboard}. */
  final List<String> parts = new ArrayList<>(List.of("HD ata-drive" + PINS));

  /** When the next {@link #read} or {@link #write} begins. Each takes a microsecond. */
  long now = 2 * US;

  Waves waves = new Waves();

  Cable() {
    List.of("/CS0", "/CS1", "/DIOR", "/DIOW", "/RESET").forEach(net -> set(net, 0, '1'));
    word("DA", 3, 0, 0);
  }

  Cable set(String net, long time, char level) {
    points.computeIfAbsent(net, n -> new TreeMap<>()).put(time, level);
    return this;
  }

  Cable low(String net, long from, long until) {
    return set(net, from, '0').set(net, until, '1');
  }

  Cable word(String bus, int bits, long time, int value) {
    for (int bit = 0; bit < bits; bit++) {
      set(bus + bit, time, (value >> bit & 1) == 0 ? '0' : '1');
    }
    return this;
  }

  Cable data(int bits, int value, long from, long until) {
    for (int bit = 0; bit < bits; bit++) {
      set("DD" + bit, until, 'z');
    }
    return word("DD", bits, from, value);
  }

  /** A write with time to spare in every mode. Its strobe rises 500 ns in. */
  Cable write(int register, int value) {
    data(register == 0 ? 16 : 8, value, now + 100 * NS, now + 600 * NS);
    return access(register, "/DIOW");
  }

  /** A read, whose value {@link #values} gives after the run. */
  Cable read(int register) {
    return read(register, 8);
  }

  Cable read(int register, int bits) {
    reads.add(now + 500 * NS);
    widths.add(bits);
    return access(register, "/DIOR");
  }

  private Cable access(int register, String strobe) {
    word("DA", 3, now, register).low(register < 8 ? "/CS0" : "/CS1", now, now + 600 * NS);
    low(strobe, now + 100 * NS, now + 500 * NS);
    return pause(US);
  }

  Cable pause(long time) {
    now += time;
    return this;
  }

  Report run(String... settings) {
    return runAt("typ", settings);
  }

  Report runAt(String corner, String... settings) {
    List<String> lines = new ArrayList<>(parts);
    points.forEach(
        (net, wave) -> {
          StringBuilder line = new StringBuilder("drive S" + lines.size() + " " + net);
          wave.forEach(
              (time, level) ->
                  line.append(" " + BigDecimal.valueOf(time, 3).toPlainString() + ":" + level));
          lines.add(line.toString());
        });
    waves = new Waves();
    return Breadboard.of(lines.toArray(String[]::new))
        .with(settings)
        .run(RunOptions.at(Corner.parse(corner)).watchedBy(waves));
  }

  List<Integer> values() {
    List<Integer> values = new ArrayList<>();
    for (int i = 0; i < reads.size(); i++) {
      values.add(waves.word("DD", widths.get(i), reads.get(i)));
    }
    return values;
  }
}
