package org.gluesim.parts.xta;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;

/** The Model 30's 44-pin drive connector, as Rob Reilink's xta_harddisk_emulator wires it. */
final class XtaConnector {
  static final List<String> DATA = IntStream.range(0, 8).mapToObj(bit -> "D" + bit).toList();
  static final List<String> ADDRESS = List.of("A0", "A1", "A2");
  static final Pinout PINOUT = pinout();

  private XtaConnector() {}

  private static Pinout pinout() {
    List<Pin> pins = new ArrayList<>();
    for (int bit = 0; bit < DATA.size(); bit++) {
      pins.add(Pin.of(3 + 2 * bit, DATA.get(bit), Pin.Kind.BIDIRECTIONAL, "DD" + bit));
    }
    for (int bit = 0; bit < ADDRESS.size(); bit++) {
      pins.add(Pin.of(25 + 2 * bit, ADDRESS.get(bit), Pin.Kind.INPUT, "DA" + bit));
    }
    pins.addAll(
        List.of(
            Pin.of(1, "/RESET", Pin.Kind.INPUT),
            Pin.of(2, "/INSTALLED", Pin.Kind.OPEN_COLLECTOR, "/DISKINSTALLED"),
            Pin.of(19, "/IOR", Pin.Kind.INPUT),
            Pin.of(21, "/IOW", Pin.Kind.INPUT),
            Pin.of(23, "/CS", Pin.Kind.INPUT, "/CS32X", "/CS1FX"),
            Pin.of(30, "VCC", Pin.Kind.POWER, "+5V"),
            Pin.of(32, "VCC", Pin.Kind.POWER),
            Pin.of(33, "/DACK", Pin.Kind.INPUT, "/DACK3"),
            Pin.of(35, "DRQ", Pin.Kind.OUTPUT, "DRQ3"),
            Pin.of(37, "IRQ", Pin.Kind.OUTPUT, "IRQ5"),
            Pin.of(39, "IOCHRDY", Pin.Kind.OPEN_COLLECTOR, "I/O CH RDY", "IORDY")));
    for (int number = 4; number <= 38; number += 2) {
      if (number != 30 && number != 32) {
        pins.add(Pin.of(number, "GND", Pin.Kind.POWER));
      }
    }
    IntStream.of(31, 40, 41, 42, 43, 44).forEach(n -> pins.add(Pin.of(n, "NC", Pin.Kind.UNUSED)));
    return new Pinout(pins);
  }
}
