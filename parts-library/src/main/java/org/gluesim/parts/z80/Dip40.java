package org.gluesim.parts.z80;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;

/** The Z80's DIP-40 pinout (Zilog Z8400/Z84C00 product specification, figure 2). */
final class Dip40 {
  static final String[] ADDRESS =
      IntStream.range(0, 16).mapToObj(bit -> "A" + bit).toArray(String[]::new);
  static final String[] DATA =
      IntStream.range(0, 8).mapToObj(bit -> "D" + bit).toArray(String[]::new);
  static final Pinout PINOUT = pinout();

  private Dip40() {}

  private static Pinout pinout() {
    List<Pin> pins = new ArrayList<>();
    for (int bit = 0; bit < ADDRESS.length; bit++) {
      pins.add(Pin.of(bit <= 10 ? 30 + bit : bit - 10, ADDRESS[bit], Pin.Kind.OUTPUT));
    }
    int[] dataPins = {14, 15, 12, 8, 7, 9, 10, 13};
    for (int bit = 0; bit < DATA.length; bit++) {
      pins.add(Pin.of(dataPins[bit], DATA[bit], Pin.Kind.BIDIRECTIONAL));
    }
    pins.addAll(
        List.of(
            Pin.of(6, "CLK", Pin.Kind.OUTPUT),
            Pin.of(11, "VCC", Pin.Kind.POWER, "+5V"),
            Pin.of(16, "/INT", Pin.Kind.INPUT),
            Pin.of(17, "/NMI", Pin.Kind.INPUT),
            Pin.of(18, "/HALT", Pin.Kind.OUTPUT),
            Pin.of(19, "/MREQ", Pin.Kind.OUTPUT),
            Pin.of(20, "/IORQ", Pin.Kind.OUTPUT),
            Pin.of(21, "/RD", Pin.Kind.OUTPUT),
            Pin.of(22, "/WR", Pin.Kind.OUTPUT),
            Pin.of(23, "/BUSACK", Pin.Kind.OUTPUT, "/BUSAK"),
            Pin.of(24, "/WAIT", Pin.Kind.INPUT),
            Pin.of(25, "/BUSREQ", Pin.Kind.UNUSED, "/BUSRQ"),
            // The host stands for the machine's reset circuit too, so it pulls this pin both ways.
            Pin.of(26, "/RESET", Pin.Kind.PASSIVE),
            Pin.of(27, "/M1", Pin.Kind.OUTPUT),
            Pin.of(28, "/RFSH", Pin.Kind.OUTPUT),
            Pin.of(29, "GND", Pin.Kind.POWER)));
    return new Pinout(pins);
  }
}
