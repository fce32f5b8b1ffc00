package org.gluesim.parts.pc;

import java.util.List;
import org.gluesim.netlist.Value;
import org.gluesim.parts.host.Script;

/** Reads the script steps for the PC's interrupt and DMA lines. */
final class PcSteps {
  static final int LAST_ADDRESS = 0xFFFFF;

  /** The diskette's. */
  static final int OTHER_CHANNEL = 2;

  /** Enough for the low ten bits of the address to match every port. */
  private static final int EVERY_PORT = 1024;

  private PcSteps() {}

  static Script.Action<PcMachine> interrupt(Value step) {
    step.allowOnly("irq");
    int line = (int) step.get("irq").integer(IsaSlot.FIRST_IRQ, IsaSlot.LAST_IRQ);
    return run -> {
      if (!run.machine().awaitInterrupt(line, run.timeout())) {
        throw run.host().timedOut(run.machine().noInterrupt(line, run.timeout()));
      }
    };
  }

  /** Another card's transfer, which the board must ignore. */
  static Script.Action<PcMachine> otherDma(Value step) {
    step.allowOnly("dma");
    Value options = step.get("dma");
    options.allowOnly("address", "count", "channel", "to");
    int first = integer(options, "address", 0, LAST_ADDRESS, 0);
    int count = integer(options, "count", 1, DmaChannel.PAGE_BYTES, EVERY_PORT);
    int channel = integer(options, "channel", 1, 3, OTHER_CHANNEL);
    boolean toMemory =
        options
            .find("to")
            .map(to -> to.choice(List.of("memory", "device")))
            .orElse("memory")
            .equals("memory");
    return run -> {
      for (int i = 0; i < count; i++) {
        int at = (first & ~0xFFFF) | ((first + i) & 0xFFFF);
        run.machine().transferForAnother(channel, at, toMemory, i == count - 1);
      }
    };
  }

  static int integer(Value options, String key, int min, int max, int fallback) {
    return options.find(key).map(value -> (int) value.integer(min, max)).orElse(fallback);
  }
}
