package org.gluesim.parts.importer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * What a KiCad file does not say, or an import cannot tell.
 *
 * @param bus the bus connectors; empty to find them
 * @param drive the drive connector
 * @param joins closed switches and jumpers, each as {@code REF:PAD-PAD}
 * @param types by reference, the part that is really fitted, such as 74F573
 * @param highByte the port of the high-byte latch
 */
public record ImportOptions(
    List<String> bus,
    Optional<String> drive,
    List<String> joins,
    Map<String, String> types,
    OptionalInt highByte) {
  public static final ImportOptions NONE =
      new ImportOptions(List.of(), Optional.empty(), List.of(), Map.of(), OptionalInt.empty());

  public ImportOptions {
    bus = List.copyOf(bus);
    joins = List.copyOf(joins);
    types = Collections.unmodifiableMap(new TreeMap<>(types));
  }
}
