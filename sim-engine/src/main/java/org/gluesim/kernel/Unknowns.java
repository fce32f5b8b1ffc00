package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Traces an X back to where it comes from. */
final class Unknowns {
  private static final int MAX_DEPTH = 16;

  private Unknowns() {}

  static String trace(Input start, int startBit) {
    Input input = start;
    int bit = startBit;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      String net = input.name(bit);
      List<Driver> drivers = driversOf(input, bit);
      if (input.node(bit) == Design.OPEN) {
        return net + " is not connected";
      } else if ((input.floating() >> bit & 1) != 0) {
        return "nothing drives " + net;
      } else if (drivers.isEmpty()) {
        Input source = drivenBehindPassives(input.node(bit), input.owner.wiring.circuit);
        if (source == null) {
          return "resistors leave " + net + " at no clear level";
        }
        input = source;
        bit = 0;
        continue;
      } else if (drivers.size() > 1) {
        return drivers.get(0).output.owner.ref()
            + " and "
            + drivers.get(1).output.owner.ref()
            + " both drive "
            + net;
      }
      OutputPort output = drivers.get(0).output;
      String why = output.owner.whyUnknown();
      if (why != null) {
        return why;
      }
      Input next = unknownInput(output.owner);
      if (next == null) {
        return output.owner.ref() + " drives X onto " + net;
      }
      input = next;
      bit = Integer.numberOfTrailingZeros(Signal.unknown(next.read()));
    }
    return input.name(bit) + " is unknown";
  }

  private static List<Driver> driversOf(Input input, int bit) {
    List<Driver> drivers = new ArrayList<>();
    for (Reader reader = input.readers; reader != null; reader = reader.next) {
      reader.bus.refresh();
      int busBit = reader.toBusMask(1 << bit);
      for (Driver driver : reader.bus.drivers) {
        if ((Signal.bits(driver.toBus(driver.output.level)) & busBit) != 0) {
          drivers.add(driver);
        }
      }
    }
    return drivers;
  }

  /** The far pin of a passive part on {@code node}, if an output drives X onto it. */
  private static @Nullable Input drivenBehindPassives(int node, Circuit circuit) {
    for (OutputPort end : circuit.outputs) {
      if (end.pull != null && end.pull.listening && end.node(0) == node) {
        for (Input far : circuit.inputs) {
          if (far.owner == end.owner && far.read() == Signal.X && !driversOf(far, 0).isEmpty()) {
            return far;
          }
        }
      }
    }
    return null;
  }

  /** An input with an X that the component is not itself driving, as a transceiver does. */
  private static @Nullable Input unknownInput(Component component) {
    for (Input input : component.wiring.circuit.inputs) {
      int unknown = input.owner == component ? Signal.unknown(input.read()) : 0;
      if (unknown != 0
          && driversOf(input, Integer.numberOfTrailingZeros(unknown)).stream()
              .noneMatch(driver -> driver.output.owner == component)) {
        return input;
      }
    }
    return null;
  }
}
