package org.gluesim.parts.ata;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;

/** The 40-pin IDE header (ATA-3 table A.1), and the four supply pins of the 44-pin one. */
final class IdeHeader {
  static final Pinout PINOUT = pinout();

  private IdeHeader() {}

  private static Pinout pinout() {
    List<Pin> pins = new ArrayList<>();
    for (int bit = 0; bit < 16; bit++) {
      int number = bit < 8 ? 17 - 2 * bit : 2 * bit - 12;
      pins.add(Pin.of(number, "DD" + bit, Pin.Kind.BIDIRECTIONAL, "D" + bit));
    }
    pins.addAll(
        List.of(
            Pin.of(1, "/RESET", Pin.Kind.INPUT),
            Pin.of(20, "KEY", Pin.Kind.UNUSED),
            Pin.of(21, "DMARQ", Pin.Kind.UNUSED),
            Pin.of(23, "/DIOW", Pin.Kind.INPUT, "/IOW", "/IOWR", "/WR"),
            Pin.of(25, "/DIOR", Pin.Kind.INPUT, "/IOR", "/IORD", "/RD"),
            Pin.of(27, "IORDY", Pin.Kind.OPEN_COLLECTOR),
            Pin.of(28, "CSEL", Pin.Kind.UNUSED, "/CSEL"),
            Pin.of(29, "/DMACK", Pin.Kind.UNUSED),
            Pin.of(31, "INTRQ", Pin.Kind.THREE_STATE),
            Pin.of(32, "/IOCS16", Pin.Kind.UNUSED),
            Pin.of(33, "DA1", Pin.Kind.INPUT, "A1"),
            Pin.of(34, "/PDIAG", Pin.Kind.UNUSED),
            Pin.of(35, "DA0", Pin.Kind.INPUT, "A0"),
            Pin.of(36, "DA2", Pin.Kind.INPUT, "A2"),
            Pin.of(37, "/CS0", Pin.Kind.INPUT, "/CS1FX"),
            Pin.of(38, "/CS1", Pin.Kind.INPUT, "/CS3FX"),
            Pin.of(39, "/DASP", Pin.Kind.OPEN_COLLECTOR),
            Pin.of(44, "/TYPE", Pin.Kind.UNUSED)));
    IntStream.of(2, 19, 22, 24, 26, 30, 40, 43)
        .forEach(n -> pins.add(Pin.of(n, "GND", Pin.Kind.POWER)));
    IntStream.of(41, 42).forEach(n -> pins.add(Pin.of(n, "VCC", Pin.Kind.POWER)));
    return new Pinout(pins);
  }
}
