package org.gluesim.parts.host;

import org.gluesim.netlist.Value;

/** The script steps that make one access, or none. */
final class PortSteps {
  private PortSteps() {}

  static <M extends Machine> Script.Action<M> out(Value step, int lastPort) {
    step.allowOnly("out", "data");
    int port = (int) step.get("out").integer(0, lastPort);
    int data = (int) step.get("data").integer(0, 0xFF);
    return run -> run.machine().out(port, data);
  }

  static <M extends Machine> Script.Action<M> in(Value step, int lastPort) {
    step.allowOnly("in", "mask", "expect", "until");
    int port = (int) step.get("in").integer(0, lastPort);
    int mask = step.find("mask").map(value -> (int) value.integer(0, 0xFF)).orElse(0xFF);
    if (step.find("until").isPresent()) {
      if (step.find("expect").isPresent()) {
        throw step.error("a step has \"expect\" or \"until\", not both.");
      }
      int value = masked(step.get("until"), mask);
      return run -> run.poll(port, mask, value, mask);
    } else if (step.find("expect").isEmpty()) {
      return run -> {
        run.host().discarding = true;
        run.machine().in(port, mask);
        run.host().discarding = false;
      };
    }
    int value = masked(step.get("expect"), mask);
    return run -> {
      long sample = run.machine().in(port, mask);
      if (run.host().compared(ScriptRun.matches(sample, mask, value))) {
        run.host()
            .describeData(
                "port "
                    + Hex.of(port)
                    + " read "
                    + Hex.sample(sample)
                    + ", not "
                    + Hex.of(value)
                    + (mask == 0xFF ? "" : " under mask " + Hex.of(mask)));
      }
    };
  }

  private static int masked(Value written, int mask) {
    int value = (int) written.integer(0, 0xFF);
    if ((value & ~mask) != 0) {
      throw written.error(
          Hex.of(value)
              + " has bits outside the mask "
              + Hex.of(mask)
              + ", so it can never match.");
    }
    return value;
  }

  static <M extends Machine> Script.Action<M> pause(Value step) {
    step.allowOnly("wait");
    long time = step.get("wait").time();
    return run -> run.machine().pause(time);
  }
}
