package org.gluesim.parts.xta;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.parts.disk.Disk;

/** A drive's type, its busy times, and the errors injected into it. */
record XtaSettings(
    DriveType type, long commandTime, long sectorTime, long resetTime, List<Injected> errors) {
  /** The Model 30's 20 MB. */
  private static final int USUAL_TYPE = 26;

  // Far shorter than a real drive's milliseconds, but long enough for a driver to meet them.
  private static final long COMMAND_TIME = 20_000_000;
  private static final long SECTOR_TIME = 10_000_000;
  private static final long RESET_TIME = 50_000_000;

  /** An error at one sector, or in {@link #EVERY_COMMAND}. */
  record Injected(XtaError error, int lba) {
    static final int EVERY_COMMAND = -1;
  }

  static XtaSettings read(Value parameters, Problems problems) {
    DriveType usual = DriveType.of(USUAL_TYPE).orElseThrow();
    DriveType type =
        problems.attempt(
            () -> parameters.find("driveType").map(XtaSettings::type).orElse(usual), usual);
    List<Injected> errors =
        problems.attempt(
            () -> parameters.find("errors").map(XtaSettings::errors).orElse(List.of()), List.of());
    Value busy = parameters.find("busy").orElse(Value.ofObject(Map.of()));
    return problems.attempt(
        () -> {
          if (!busy.isObject()) {
            return new XtaSettings(type, busy.time(), busy.time(), RESET_TIME, errors);
          }
          busy.allowOnly("command", "sector", "reset");
          return new XtaSettings(
              type,
              busy.find("command").map(Value::time).orElse(COMMAND_TIME),
              busy.find("sector").map(Value::time).orElse(SECTOR_TIME),
              busy.find("reset").map(Value::time).orElse(RESET_TIME),
              errors);
        },
        new XtaSettings(type, 0, 0, 0, errors));
  }

  private static DriveType type(Value written) {
    int number = (int) written.integer(1, DriveType.LAST);
    return DriveType.of(number)
        .orElseThrow(() -> written.error("drive type " + number + " is reserved."));
  }

  private static List<Injected> errors(Value written) {
    List<Value> all = written.isList() ? written.list() : List.of(written);
    return all.stream().map(XtaSettings::error).toList();
  }

  private static Injected error(Value written) {
    if (!written.isObject()) {
      return new Injected(XtaError.read(written), Injected.EVERY_COMMAND);
    }
    written.allowOnly("error", "lba");
    XtaError error = XtaError.read(written.get("error"));
    Optional<Value> lba = written.find("lba");
    if (error == XtaError.SENSE_FAILED && lba.isPresent()) {
      throw lba.get().error("sense-failed belongs to no sector.");
    }
    return new Injected(
        error,
        lba.map(v -> (int) v.integer(0, Disk.MAX_SECTORS - 1)).orElse(Injected.EVERY_COMMAND));
  }
}
