package org.gluesim.parts.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.Value;
import org.gluesim.netlist.text.Names;

/**
 * A host's {@code script}, with its {@code ports} and {@code timeout}. Immutable.
 *
 * @param <M> the kind of host that can run it
 */
public final class Script<M extends Machine> {
  private final List<Action<M>> steps = new ArrayList<>();
  private final List<Integer> setUp;
  private final long timeout;

  /** One step, ready to run. */
  @FunctionalInterface
  public interface Action<M extends Machine> {
    void run(ScriptRun<M> run);
  }

  /**
   * Reads a host's parameters.
   *
   * @param extra readers of the steps that only this host has, by the key that marks each
   */
  public Script(
      Value host, int lastPort, Map<String, Function<Value, Action<M>>> extra, Problems problems) {
    timeout =
        problems.attempt(
            () -> host.find("timeout").map(Value::time).orElse(BusHost.DEFAULT_TIMEOUT), 0L);
    AtaSteps ata = new AtaSteps(host, lastPort, problems);
    Map<String, Function<Value, Action<M>>> readers = new LinkedHashMap<>();
    readers.put("in", step -> PortSteps.in(step, lastPort));
    readers.put("out", step -> PortSteps.out(step, lastPort));
    readers.put("wait", PortSteps::pause);
    readers.put("identify", ata::identify);
    readers.put("read", ata::read);
    readers.put("write", ata::write);
    readers.putAll(extra);
    List<Value> written =
        problems.attempt(() -> host.find("script").map(Value::list).orElse(List.of()), List.of());
    for (Value step : written) {
      problems.attempt(
          () -> {
            steps.add(read(step, readers));
          });
    }
    setUp = problems.isEmpty() ? setUpSteps(written) : List.of();
  }

  /** Whether a host's script has any {@link #setUp} writes. */
  public static boolean hasSetUp(Value host) {
    return !setUpSteps(host.find("script").map(Value::list).orElse(List.of())).isEmpty();
  }

  private static List<Integer> setUpSteps(List<Value> written) {
    List<Integer> writes = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Value step = written.get(i);
      if (step.find("out").isPresent()) {
        writes.add(i);
      } else if (step.find("wait").isEmpty()
          && !(writes.isEmpty() && step.find("in").isPresent())) {
        break;
      }
    }
    return writes;
  }

  /** Runs the first group of {@code out} steps, if nothing but reads and waits come before it. */
  public void setUp(BusHost host, M machine) {
    ScriptRun<M> run = new ScriptRun<>(host, machine, timeout);
    for (int index : setUp) {
      machine.beginStep(index + 1);
      steps.get(index).run(run);
    }
    machine.beginStep(0);
  }

  private Action<M> read(Value step, Map<String, Function<Value, Action<M>>> readers) {
    for (Map.Entry<String, Function<Value, Action<M>>> reader : readers.entrySet()) {
      if (step.find(reader.getKey()).isPresent()) {
        return reader.getValue().apply(step);
      }
    }
    String hint =
        step.entries().keySet().stream()
            .map(key -> Names.suggestion(key, readers.keySet()))
            .filter(suggestion -> !suggestion.isEmpty())
            .findFirst()
            .orElse("");
    throw step.error(
        "a step needs one of the keys " + String.join(", ", readers.keySet()) + "." + hint);
  }

  public long timeout() {
    return timeout;
  }

  public void run(BusHost host, M machine) {
    ScriptRun<M> run = new ScriptRun<>(host, machine, timeout);
    for (int i = 0; i < steps.size(); i++) {
      machine.beginStep(i + 1);
      steps.get(i).run(run);
    }
  }
}
