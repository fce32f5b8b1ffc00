package org.gluesim.parts.importer;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small design, written out as a KiCad netlist export. */
final class Sketch {
  private final Map<String, String> components = new LinkedHashMap<>();
  private final Map<String, Map<String, String>> pads = new LinkedHashMap<>();

  /** A Z80 bus whose lines are named, a '138 at 10h-17h, gated strobes, and an IDE header. */
  static Sketch card() {
    return new Sketch()
        .part(
            "J1",
            "Conn_01x30",
            "+5V GND /A0 /A1 /A2 /A3 /A4 /A5 /A6 /A7 "
                + data("/D")
                + " /~{IORQ} /~{RD} /~{WR} /~{M1} /~{RESET} /~{MREQ} /~{SLOT}")
        .part("U1", "74HCT138", "/A3 /A4 /A5 /A6 /A7 /~{M1} - GND - - - - /~{CS} - - +5V")
        .part(
            "U2", "74HCT32", "/~{IORQ} /~{RD} /~{IOR} /~{IORQ} /~{WR} /~{IOW} GND - - - - - - +5V")
        .part("C1", "100nF", "+5V GND")
        .header("J2", "/D", "/~{CS}");
  }

  /** Eight nets, as in "D0 D1 ... D7". */
  static String data(String stem) {
    return IntStream.range(0, 8).mapToObj(bit -> stem + bit).collect(Collectors.joining(" "));
  }

  /** The same, from bit 7 down. */
  static String reversed(String stem) {
    return IntStream.range(0, 8).mapToObj(bit -> stem + (7 - bit)).collect(Collectors.joining(" "));
  }

  Sketch header(String ref, String data, String select) {
    String even =
        IntStream.range(0, 8)
            .mapToObj(bit -> data + (7 - bit) + " -")
            .collect(Collectors.joining(" "));
    return part(
        ref,
        "Conn_02x20",
        "/~{RESET} GND "
            + even
            + " GND - - GND /~{IOW} GND /~{IOR} GND - - - GND - - /A1 - /A0 /A2 "
            + select
            + " +5V - GND");
  }

  /** {@code nets} are those of pads 1, 2 and so on, with - for none. */
  Sketch part(String ref, String value, String nets) {
    components.put(ref, value);
    pads.put(ref, new LinkedHashMap<>());
    List<String> names = List.of(nets.split(" ", -1));
    for (int pad = 1; pad <= names.size(); pad++) {
      wire(ref, pad, names.get(pad - 1));
    }
    return this;
  }

  Sketch wire(String ref, int pad, String net) {
    Objects.requireNonNull(pads.get(ref))
        .put("" + pad, net.equals("-") ? "unconnected-(" + ref + "-Pad" + pad + ")" : net);
    return this;
  }

  Sketch rename(String net, String newName) {
    pads.values().forEach(nets -> nets.replaceAll((pad, old) -> old.equals(net) ? newName : old));
    return this;
  }

  Path writeTo(Path folder) {
    StringBuilder text = new StringBuilder("(export (version \"E\") (components\n");
    components.forEach(
        (ref, value) -> text.append("(comp (ref \"%s\") (value \"%s\"))\n".formatted(ref, value)));
    Map<String, String> nodes = new TreeMap<>();
    pads.forEach(
        (ref, nets) ->
            nets.forEach(
                (pad, net) ->
                    nodes.merge(
                        net,
                        " (node (ref \"%s\") (pin \"%s\"))".formatted(ref, pad),
                        String::concat)));
    text.append(") (nets\n");
    int code = 1;
    for (Map.Entry<String, String> net : nodes.entrySet()) {
      text.append(
          "(net (code \""
              + code++
              + "\") (name \""
              + net.getKey()
              + "\")"
              + net.getValue()
              + ")\n");
    }
    try {
      return Files.writeString(folder.resolve("card.net"), text + "))\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
