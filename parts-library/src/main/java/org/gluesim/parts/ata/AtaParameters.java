package org.gluesim.parts.ata;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.gluesim.netlist.Part;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Units;
import org.gluesim.netlist.Value;
import org.gluesim.parts.disk.Disk;

/** Reads the parameters of an {@code ata-drive} into its settings. */
final class AtaParameters {
  private static final Map<String, Outcome> ERRORS =
      new TreeMap<>(
          Map.of(
              "UNC",
              Outcome.UNC,
              "IDNF",
              Outcome.IDNF,
              "ABRT",
              Outcome.ABRT,
              "AMNF",
              Outcome.AMNF,
              "BBK",
              Outcome.BBK,
              "write-fault",
              Outcome.WRITE_FAULT,
              "never-ready",
              Outcome.NEVER_READY));

  private final Value parameters;
  private final Problems problems;

  AtaParameters(Part part, Problems problems) {
    this.parameters = part.parameters();
    this.problems = problems;
    problems.attempt(
        () ->
            parameters.allowOnly(
                "pio",
                "image",
                "sectors",
                "seed",
                "device",
                "compactFlash",
                "model",
                "serial",
                "geometry",
                "busy",
                "iordy",
                "errors",
                "present"));
  }

  /** The value of an optional key, or {@code fallback} if it is left out or wrong. */
  <T> T read(String key, Function<Value, T> reader, T fallback) {
    return problems.attempt(() -> parameters.find(key).map(reader).orElse(fallback), fallback);
  }

  int device() {
    return read("device", value -> (int) value.integer(0, 1), 0);
  }

  boolean present() {
    return read("present", Value::bool, true);
  }

  AtaSettings settings(boolean otherPresent, long sectors) {
    int pio = read("pio", value -> (int) value.integer(0, 6), 0);
    return new AtaSettings(
        device(),
        otherPresent,
        read("compactFlash", Value::bool, pio > 4),
        pio,
        read("model", value -> text(value, IdentifyBlock.MODEL_LENGTH), AtaSettings.DEFAULT_MODEL),
        read(
            "serial",
            value -> text(value, IdentifyBlock.SERIAL_LENGTH),
            AtaSettings.DEFAULT_SERIAL),
        read("geometry", value -> Optional.of(geometry(value, sectors)), Optional.<Geometry>empty())
            .orElse(null),
        read("busy", AtaParameters::busy, AtaSettings.BusyTimes.DEFAULT),
        read(
            "errors",
            value -> value.list().stream().map(AtaParameters::error).toList(),
            List.of()));
  }

  long stretch() {
    return read(
        "iordy",
        value -> {
          if (value.time() > PioMode.LONGEST_STRETCH) {
            throw value.error(
                "ATA lets a drive hold IORDY low until at most "
                    + Units.time(PioMode.LONGEST_STRETCH)
                    + " after the strobe falls (tA + tB).");
          }
          return value.time();
        },
        0L);
  }

  private static String text(Value value, int longest) {
    String text = value.text();
    if (text.length() > longest || !text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      throw value.error("this must be at most " + longest + " printable ASCII characters.");
    }
    return text;
  }

  private static Geometry geometry(Value value, long sectors) {
    value.allowOnly("cylinders", "heads", "sectors");
    Geometry geometry =
        new Geometry(
            (int) value.get("cylinders").integer(1, Geometry.MAX_CYLINDERS),
            (int) value.get("heads").integer(1, 16),
            (int) value.get("sectors").integer(1, 255));
    if (geometry.sectors() > sectors) {
      throw value.error(
          "this geometry has "
              + geometry.sectors()
              + " sectors, but the disk only "
              + sectors
              + ".");
    }
    return geometry;
  }

  private static AtaSettings.BusyTimes busy(Value value) {
    AtaSettings.BusyTimes usual = AtaSettings.BusyTimes.DEFAULT;
    if (!value.isObject()) {
      return new AtaSettings.BusyTimes(value.time(), value.time(), usual.reset());
    }
    value.allowOnly("command", "sector", "reset");
    return new AtaSettings.BusyTimes(
        value.find("command").map(Value::time).orElse(usual.command()),
        value.find("sector").map(Value::time).orElse(usual.sector()),
        value.find("reset").map(Value::time).orElse(usual.reset()));
  }

  private static AtaSettings.InjectedError error(Value value) {
    value.allowOnly("error", "lba", "command");
    Outcome outcome =
        Objects.requireNonNull(ERRORS.get(value.get("error").choice(ERRORS.keySet())));
    if (value.find("lba").isPresent() == value.find("command").isPresent()) {
      throw value.error("an injected error needs either \"lba\" or \"command\".");
    }
    return value.find("lba").isPresent()
        ? AtaSettings.InjectedError.atSector(
            value.get("lba").integer(0, Disk.MAX_SECTORS - 1), outcome)
        : AtaSettings.InjectedError.onCommand((int) value.get("command").integer(0, 0xFF), outcome);
  }
}
