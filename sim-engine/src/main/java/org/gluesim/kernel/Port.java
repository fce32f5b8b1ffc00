package org.gluesim.kernel;

import java.util.Objects;

/** Up to 30 pins of a component that are read or driven as one word. */
public abstract sealed class Port permits Input, OutputPort {
  /** A posted value is an {@code int}, with negative ones for Z and X. */
  private static final int MAX_WIDTH = 30;

  final Kernel kernel;
  final Component owner;

  /** Indices into the part's pinout. */
  final int[] pins;

  final int mask;

  Port(Component owner, String[] names) {
    if (names.length == 0 || names.length > MAX_WIDTH) {
      throw new IllegalArgumentException("a port has 1 to " + MAX_WIDTH + " pins");
    }
    this.kernel = owner.kernel;
    this.owner = owner;
    pins = new int[names.length];
    for (int bit = 0; bit < pins.length; bit++) {
      pins[bit] = owner.wiring.placed.index(names[bit]);
    }
    mask = (1 << names.length) - 1;
  }

  /** A one for each of its bits. */
  public final int mask() {
    return mask;
  }

  /** When its level last changed. */
  public abstract long changedAt();

  /** The net on one bit, or the part and pin where there is none. */
  public final String name(int bit) {
    String net = net(bit);
    return net.isEmpty() ? owner.ref() + " " + pin(bit) : net;
  }

  final String net(int bit) {
    return Objects.requireNonNullElse(owner.wiring.placed.nets[pins[bit]], "");
  }

  final String pin(int bit) {
    return owner.wiring.placed.model.pinout().pins().get(pins[bit]).name();
  }

  final int node(int bit) {
    return owner.wiring.placed.nodes[pins[bit]];
  }
}
