package org.gluesim.kernel;

import java.util.Optional;
import java.util.function.Supplier;
import org.gluesim.report.Speed;

/** What one part is connected to in one run. Components are built on it. */
public final class Wiring {
  final Circuit circuit;
  final Placed placed;
  final Speed speed;

  Wiring(Circuit circuit, Placed placed, Speed speed) {
    this.circuit = circuit;
    this.placed = placed;
    this.speed = speed;
  }

  String ref() {
    return placed.part.ref();
  }

  public Speed speed() {
    return speed;
  }

  public Design design() {
    return circuit.design;
  }

  /** The net on a pin, as the netlist names it. */
  public Optional<String> net(String pin) {
    return Optional.ofNullable(placed.nets[placed.index(pin)]);
  }

  /** Whether any of the pins is on a net. A gate whose outputs are not need not be built. */
  public boolean connected(String... pins) {
    for (String pin : pins) {
      if (placed.nodes[placed.index(pin)] != Design.OPEN) {
        return true;
      }
    }
    return false;
  }

  /** The one object of a type that the parts of this run have in common, made on first use. */
  public <T> T common(Class<T> type, Supplier<T> maker) {
    return type.cast(circuit.common.computeIfAbsent(type, key -> maker.get()));
  }

  /** A service given in the run's options. */
  public <T> Optional<T> service(Class<T> type) {
    return Optional.ofNullable(circuit.options.services().get(type)).map(type::cast);
  }
}
