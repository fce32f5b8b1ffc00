package org.gluesim.parts.pc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gluesim.kernel.Pin;
import org.gluesim.kernel.Pinout;

/** The 8-bit slot (IBM 5160 Technical Reference): pins 1-31 are B1-B31, and 32-62 are A1-A31. */
final class IsaSlot {
  static final String[] ADDRESS = names("A", 0, 19);
  static final String[] DATA = names("D", 0, 7);
  static final String[] DACK = names("/DACK", 0, 3);
  static final String[] DRQ = names("DRQ", 1, 3);
  static final int FIRST_IRQ = 2;
  static final int LAST_IRQ = 7;
  static final String[] IRQ = names("IRQ", FIRST_IRQ, LAST_IRQ);
  static final Pinout PINOUT = pinout();

  private IsaSlot() {}

  private static String[] names(String stem, int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(n -> stem + n).toArray(String[]::new);
  }

  private static Pinout pinout() {
    List<Pin> pins = new ArrayList<>();
    for (int bit = 0; bit < ADDRESS.length; bit++) {
      pins.add(Pin.of(62 - bit, ADDRESS[bit], Pin.Kind.OUTPUT, "SA" + bit, "BA" + bit));
    }
    for (int bit = 0; bit < DATA.length; bit++) {
      pins.add(Pin.of(40 - bit, DATA[bit], Pin.Kind.BIDIRECTIONAL, "SD" + bit, "DB" + bit));
    }
    int[] dackPins = {19, 17, 26, 15};
    for (int channel = 0; channel < DACK.length; channel++) {
      String[] aliases = channel == 0 ? new String[] {"/REFRESH"} : new String[0];
      pins.add(Pin.of(dackPins[channel], DACK[channel], Pin.Kind.OUTPUT, aliases));
    }
    // The motherboard holds its inputs inactive, so a card need not drive them.
    int[] drqPins = {18, 6, 16};
    for (int i = 0; i < DRQ.length; i++) {
      pins.add(Pin.of(drqPins[i], DRQ[i], Pin.Kind.PASSIVE, "DREQ" + (i + 1)));
    }
    pins.add(Pin.of(4, "IRQ2", Pin.Kind.PASSIVE, "IRQ9"));
    for (int line = FIRST_IRQ + 1; line <= LAST_IRQ; line++) {
      pins.add(Pin.of(28 - line, "IRQ" + line, Pin.Kind.PASSIVE));
    }
    pins.addAll(
        List.of(
            Pin.of(1, "GND", Pin.Kind.POWER),
            Pin.of(2, "RESET", Pin.Kind.OUTPUT, "RESETDRV", "RESET DRV", "RESET_DRV", "RESDRV"),
            Pin.of(3, "VCC", Pin.Kind.POWER, "+5V"),
            Pin.of(5, "M5V", Pin.Kind.UNUSED, "-5V"),
            Pin.of(7, "M12V", Pin.Kind.UNUSED, "-12V"),
            Pin.of(8, "/CARDSLCTD", Pin.Kind.UNUSED, "/CARD SLCTD", "/CARDSEL", "/0WS", "/NOWS"),
            Pin.of(9, "+12V", Pin.Kind.UNUSED),
            Pin.of(10, "GND", Pin.Kind.POWER),
            Pin.of(11, "/MEMW", Pin.Kind.OUTPUT, "/SMEMW"),
            Pin.of(12, "/MEMR", Pin.Kind.OUTPUT, "/SMEMR"),
            Pin.of(13, "/IOW", Pin.Kind.OUTPUT, "/IOWC"),
            Pin.of(14, "/IOR", Pin.Kind.OUTPUT, "/IORC"),
            Pin.of(20, "CLK", Pin.Kind.OUTPUT, "CLOCK", "BCLK", "SYSCLK"),
            Pin.of(27, "TC", Pin.Kind.OUTPUT, "T/C"),
            Pin.of(28, "ALE", Pin.Kind.OUTPUT, "BALE"),
            Pin.of(29, "VCC", Pin.Kind.POWER),
            Pin.of(30, "OSC", Pin.Kind.OUTPUT),
            Pin.of(31, "GND", Pin.Kind.POWER),
            Pin.of(32, "/IOCHCK", Pin.Kind.PASSIVE, "/IOCHK", "/I/O CH CK"),
            Pin.of(41, "IOCHRDY", Pin.Kind.PASSIVE, "I/O CH RDY", "IO_CH_RDY", "IORDY", "CHRDY"),
            Pin.of(42, "AEN", Pin.Kind.OUTPUT)));
    return new Pinout(pins);
  }
}
