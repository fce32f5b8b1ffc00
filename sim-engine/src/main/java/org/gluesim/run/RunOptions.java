package org.gluesim.run;

import java.util.HashMap;
import java.util.Map;
import org.gluesim.report.Corner;
import org.jspecify.annotations.Nullable;

/**
 * How to run one simulation.
 *
 * @param services objects that parts may look up by class, such as a sink for a bus log
 * @param plain turns off every shortcut: one bus per net, every part woken by every change, every
 *     output simulated. The result is the same, only slower; tests use it to show that.
 */
public record RunOptions(
    Corner corner, @Nullable Probe probe, Map<Class<?>, Object> services, boolean plain) {
  public static final RunOptions TYPICAL = at(Corner.TYPICAL);

  public RunOptions {
    services = Map.copyOf(services);
  }

  public static RunOptions at(Corner corner) {
    return new RunOptions(corner, null, Map.of(), false);
  }

  public RunOptions watchedBy(Probe watcher) {
    return new RunOptions(corner, watcher, services, plain);
  }

  public <T> RunOptions with(Class<T> type, T service) {
    Map<Class<?>, Object> all = new HashMap<>(services);
    all.put(type, service);
    return new RunOptions(corner, probe, all, plain);
  }

  public RunOptions withoutShortcuts() {
    return new RunOptions(corner, probe, services, true);
  }
}
