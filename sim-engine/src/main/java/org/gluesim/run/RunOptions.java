package org.gluesim.run;

import java.util.HashMap;
import java.util.Map;
import org.gluesim.netlist.Internal;
import org.gluesim.report.Corner;
import org.jspecify.annotations.Nullable;

/** How to run one simulation. Immutable. */
public final class RunOptions {
  public static final RunOptions TYPICAL = at(Corner.TYPICAL);

  private final Corner corner;
  private final @Nullable Probe probe;
  private final Map<Class<?>, Object> services;
  private final boolean plain;

  private RunOptions(
      Corner corner, @Nullable Probe probe, Map<Class<?>, Object> services, boolean plain) {
    this.corner = corner;
    this.probe = probe;
    this.services = Map.copyOf(services);
    this.plain = plain;
  }

  public static RunOptions at(Corner corner) {
    return new RunOptions(corner, null, Map.of(), false);
  }

  /** These options with a probe, in place of any that they had. */
  public RunOptions watchedBy(Probe watcher) {
    return new RunOptions(corner, watcher, services, plain);
  }

  public Corner corner() {
    return corner;
  }

  public @Nullable Probe probe() {
    return probe;
  }

  /** The same probe and services, at typical delays and with every shortcut. */
  @Internal
  public RunOptions typical() {
    return new RunOptions(Corner.TYPICAL, probe, services, false);
  }

  /** Adds an object that parts may look up by class, such as a sink for a bus log. */
  @Internal
  public <T> RunOptions with(Class<T> type, T service) {
    Map<Class<?>, Object> all = new HashMap<>(services);
    all.put(type, service);
    return new RunOptions(corner, probe, all, plain);
  }

  @Internal
  public Map<Class<?>, Object> services() {
    return services;
  }

  /**
   * One bus per net, every part woken by every change, every output simulated. The result is the
   * same, only slower; tests use it to show that.
   */
  @Internal
  public RunOptions withoutShortcuts() {
    return new RunOptions(corner, probe, services, true);
  }

  /** Whether the shortcuts are off. */
  @Internal
  public boolean plain() {
    return plain;
  }
}
