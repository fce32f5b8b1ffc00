package org.gluesim.parts.host;

import java.util.Optional;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.parts.disk.Disk;

/** Reads the script steps that move whole blocks to and from an ATA drive. */
final class AtaSteps {
  private static final long DEFAULT_SEED = 0x5EED;

  private final boolean given;
  private final Optional<AtaPorts> ports;

  AtaSteps(Value host, int lastPort, Problems problems) {
    given = host.find("ports").isPresent();
    ports =
        problems.attempt(
            () -> host.find("ports").map(p -> AtaPorts.read(p, lastPort)), Optional.empty());
  }

  <M extends Machine> Script.Action<M> identify(Value step) {
    Value options = options(step, "identify", "device");
    int device = device(options);
    return run -> driver(run, device).identify();
  }

  <M extends Machine> Script.Action<M> read(Value step) {
    Value options = options(step, "read", "device", "lba", "count", "compare");
    int device = device(options);
    long lba = lba(options);
    long count = count(options, lba);
    boolean compare = options.find("compare").map(Value::bool).orElse(true);
    return run -> driver(run, device).read(lba, count, compare);
  }

  <M extends Machine> Script.Action<M> write(Value step) {
    Value options = options(step, "write", "device", "lba", "count", "compare", "seed");
    int device = device(options);
    long lba = lba(options);
    long count = count(options, lba);
    boolean compare = options.find("compare").map(Value::bool).orElse(true);
    long seed =
        options.find("seed").map(value -> value.integer(0, Long.MAX_VALUE)).orElse(DEFAULT_SEED);
    return run ->
        driver(run, device).write(lba, count, Disk.pattern(Disk.MAX_SECTORS, seed), compare);
  }

  private Value options(Value step, String key, String... allowed) {
    step.allowOnly(key);
    if (!given) {
      throw step.error(
          "\""
              + key
              + "\" needs the host's \"ports\", such as {\"base\": \"0xF0\", \"high\": \"0xEF\"}.");
    }
    Value options = step.get(key);
    options.allowOnly(allowed);
    return options;
  }

  private AtaDriver driver(ScriptRun<?> run, int device) {
    return new AtaDriver(run, ports.orElseThrow(), device);
  }

  private static int device(Value options) {
    return options.find("device").map(value -> (int) value.integer(0, 1)).orElse(0);
  }

  private static long lba(Value options) {
    return options.find("lba").map(value -> value.integer(0, Disk.MAX_SECTORS - 1)).orElse(0L);
  }

  private static long count(Value options, long lba) {
    return options.find("count").map(value -> value.integer(1, Disk.MAX_SECTORS - lba)).orElse(1L);
  }
}
