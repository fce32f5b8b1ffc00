package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Packs a circuit's nodes into buses, and attaches every port to them. */
final class Layout {
  final List<Bus> buses = new ArrayList<>();

  private final Circuit circuit;
  private final BitSet noticed;
  private final @Nullable Bus[] busOf;
  private final int[] bitOf;

  /** Only the nodes in {@code noticed} will be driven. */
  Layout(Circuit circuit, BitSet noticed) {
    this.circuit = circuit;
    this.noticed = noticed;
    int nodes = circuit.design.nodes.count();
    busOf = new Bus[nodes];
    bitOf = new int[nodes];
    addBus(Nodes.GND).supply = Signal.ZERO;
    addBus(Nodes.VCC).supply = Signal.ONE;
    if (!circuit.options.plain()) {
      // Bits that one output drives travel together. The widest outputs choose first.
      circuit.outputs.stream()
          .filter(output -> output.pins.length > 1)
          .sorted(Comparator.comparingInt(output -> -output.pins.length))
          .forEach(this::group);
    }
    for (int node = 0; node < nodes; node++) {
      if (busOf[node] == null) {
        addBus(node);
      }
    }
  }

  private void group(OutputPort output) {
    int[] free = new int[output.pins.length];
    int count = 0;
    for (int bit = 0; bit < output.pins.length; bit++) {
      int node = output.node(bit);
      if (node != Design.OPEN && busOf[node] == null && !holds(free, count, node)) {
        free[count++] = node;
      }
    }
    if (count > 1) {
      addBus(Arrays.copyOf(free, count));
    }
  }

  private static boolean holds(int[] nodes, int count, int node) {
    for (int i = 0; i < count; i++) {
      if (nodes[i] == node) {
        return true;
      }
    }
    return false;
  }

  private Bus addBus(int... nodes) {
    int mask = 0;
    for (int bit = 0; bit < nodes.length; bit++) {
      mask |= noticed.get(nodes[bit]) || Nodes.isRail(nodes[bit]) ? 1 << bit : 0;
    }
    Bus bus = new Bus(circuit.kernel, buses.size(), nodes, mask);
    buses.add(bus);
    for (int bit = 0; bit < nodes.length; bit++) {
      busOf[nodes[bit]] = bus;
      bitOf[nodes[bit]] = bit;
    }
    return bus;
  }

  Bus busOf(int node) {
    return Objects.requireNonNull(busOf[node]);
  }

  int bitOf(int node) {
    return bitOf[node];
  }

  void attachInputs() {
    for (Input input : circuit.inputs) {
      if (input.used) {
        input.attach(slice(input, false, (bus, bits) -> new Reader(input.owner, bus, bits)));
      }
    }
  }

  void attachOutputs() {
    int[] drivers = new int[buses.size()];
    int[] weak = new int[buses.size()];
    List<List<Driver>> byOutput = new ArrayList<>();
    for (OutputPort output : circuit.outputs) {
      Pull pull = output.pull;
      List<Driver> own = slice(output, pull == null, (bus, bits) -> new Driver(output, bus, bits));
      byOutput.add(own);
      for (Driver driver : own) {
        Bus bus = driver.bus;
        if (pull == null) {
          bus.drivers = append(bus.drivers, drivers[bus.id]++, driver);
        } else {
          bus.weak = append(bus.weak, weak[bus.id]++, driver);
          bus.hasLivePulls |= pull.listening || !pull.fixed;
        }
      }
    }
    for (Bus bus : buses) {
      bus.drivers = trim(bus.drivers, drivers[bus.id]);
      bus.weak = trim(bus.weak, weak[bus.id]);
    }
    circuit.outputs.forEach(output -> output.attach(byOutput.get(output.id)));
  }

  private static <T> T[] append(T[] slices, int count, T slice) {
    T[] room = count < slices.length ? slices : Arrays.copyOf(slices, 2 * count + 1);
    room[count] = slice;
    return room;
  }

  private static <T> T[] trim(T[] slices, int count) {
    return count == slices.length ? slices : Arrays.copyOf(slices, count);
  }

  private <T extends Slice> List<T> slice(
      Port port, boolean withRails, BiFunction<Bus, int[], T> make) {
    int left = 0;
    for (int bit = 0; bit < port.pins.length; bit++) {
      int node = port.node(bit);
      if (node != Design.OPEN && (Nodes.isRail(node) ? withRails : noticed.get(node))) {
        left |= 1 << bit;
      }
    }
    List<T> slices = new ArrayList<>(2);
    while (left != 0) {
      Bus bus = busOf(port.node(Integer.numberOfTrailingZeros(left)));
      int[] busBits = new int[port.pins.length];
      Arrays.fill(busBits, -1);
      int portMask = 0;
      int taken = 0;
      for (int rest = left; rest != 0; rest &= rest - 1) {
        int bit = Integer.numberOfTrailingZeros(rest);
        int node = port.node(bit);
        // Two pins on one net go in separate slices, so that two such outputs can fight.
        if (busOf[node] == bus && (taken >> bitOf[node] & 1) == 0) {
          busBits[bit] = bitOf[node];
          portMask |= 1 << bit;
          taken |= 1 << bitOf[node];
        }
      }
      slices.add(make.apply(bus, busBits));
      left &= ~portMask;
    }
    return slices;
  }
}
