package org.gluesim.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Corner;

/** All the rules of one run. */
final class Rules {
  private final Kernel kernel;
  private final Map<String, Map<String, Rule>> byPart = new LinkedHashMap<>();
  private final List<Rule> all = new ArrayList<>();

  /** One rule at one part. */
  static final class Rule {
    final Kernel kernel;
    final String part;
    final String name;
    final List<Gauge> gauges = new ArrayList<>(2);
    private final int index;

    private Rule(Kernel kernel, String part, String name, int index) {
      this.kernel = kernel;
      this.part = part;
      this.name = name;
      this.index = index;
    }

    /** Shows a violation in the waveform, now. */
    void mark() {
      if (kernel.watcher != null) {
        kernel.watcher.violation(kernel.now, index);
      }
    }
  }

  Rules(Kernel kernel) {
    this.kernel = kernel;
  }

  Rule rule(String part, String name) {
    Map<String, Rule> rules = byPart.computeIfAbsent(part, p -> new HashMap<>(4));
    Rule rule = rules.get(name);
    if (rule == null) {
      rule = new Rule(kernel, part, name, all.size());
      rules.put(name, rule);
      all.add(rule);
    }
    return rule;
  }

  List<String> names() {
    return all.stream().map(rule -> rule.part + "." + rule.name).toList();
  }

  Optional<Gauge> find(AspectId id) {
    Rule rule = byPart.getOrDefault(id.part(), Map.of()).get(id.rule());
    return rule == null
        ? Optional.empty()
        : rule.gauges.stream().filter(gauge -> gauge.what.equals(id.what())).findFirst();
  }

  /** A row for every rule that was measured. */
  List<Check> checks(Corner corner) {
    List<Check> checks = new ArrayList<>();
    for (Rule rule : all) {
      List<Aspect> aspects = new ArrayList<>();
      for (Gauge gauge : rule.gauges) {
        if (gauge.measured > 0) {
          aspects.add(new Aspect(gauge.what, gauge.detail, gauge.observe(corner), null, false));
        }
      }
      if (!aspects.isEmpty()) {
        checks.add(new Check(rule.part, rule.name, aspects, null));
      }
    }
    return checks;
  }
}
