package org.gluesim.parts.inspect;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.gluesim.kernel.Pin;
import org.gluesim.netlist.text.Names;

/** A connected pin. {@code net} is as the netlist names it. */
record Lead(Socket part, Pin pin, String net, Node node) {
  /** What the pin does as wired: a buffer that is always enabled is a plain output. */
  Pin.Kind kind() {
    return part.kind(pin);
  }

  boolean drives() {
    return drivesHigh() || kind() == Pin.Kind.OPEN_COLLECTOR;
  }

  boolean drivesHigh() {
    Pin.Kind kind = kind();
    return kind == Pin.Kind.OUTPUT
        || kind == Pin.Kind.THREE_STATE
        || kind == Pin.Kind.BIDIRECTIONAL;
  }

  boolean reads() {
    Pin.Kind kind = kind();
    return kind == Pin.Kind.INPUT || kind == Pin.Kind.BIDIRECTIONAL;
  }

  /** Such as "U1 pin 3 (1Y)". */
  String label() {
    return part.label(pin);
  }

  /** Such as "U1 pins 2, 3 on D0, D1", for leads of one part. */
  static String labelWithNets(Collection<Lead> leads) {
    Lead first = leads.iterator().next();
    if (leads.size() == 1) {
      return first.label() + " on " + first.net;
    }
    List<Lead> sorted =
        leads.stream().sorted((a, b) -> Names.NATURAL.compare(a.net, b.net)).toList();
    return first.part.ref
        + " pins "
        + sorted.stream().map(lead -> lead.pin.number()).collect(Collectors.joining(", "))
        + " on "
        + sorted.stream().map(Lead::net).distinct().collect(Collectors.joining(", "));
  }
}
