package org.gluesim.netlist;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.gluesim.netlist.text.Names;

/** Checks a netlist's top level against format 1, and reads what it can. */
final class BoardReader {
  static final List<String> KEYS =
      List.of(
          "gluesim",
          "$schema",
          "name",
          "description",
          "assumptions",
          "family",
          "floatHold",
          "contentionLimit",
          "until",
          "minFactor",
          "parts",
          "waivers");

  private static final long FORMAT = 1;
  private static final long FLOAT_HOLD_PS = 100_000;
  private static final long CONTENTION_LIMIT_PS = 20_000;
  private static final double MIN_FACTOR = 0.4;

  /** What a netlist says, with defaults in place of what is missing or broken. */
  record Contents(
      String name,
      String description,
      List<String> assumptions,
      Optional<Value> family,
      long floatHold,
      long contentionLimit,
      OptionalLong until,
      double minFactor,
      List<Part> parts,
      List<String> nets,
      List<Waiver> waivers,
      Set<Problem> problems) {}

  private final Value root;
  private final Problems problems = new Problems();

  private BoardReader(Value root) {
    this.root = root;
  }

  static Contents read(Value root) {
    return new BoardReader(root).contents();
  }

  private Contents contents() {
    checkFormat();
    problems.attempt(() -> root.allowOnly(KEYS.toArray(new String[0])));
    Map<String, Value> entries = problems.attempt(() -> root.get("parts").entries(), Map.of());
    PartsReader parts = new PartsReader(entries, problems);
    return new Contents(
        optional("name", Value::text, stem(root.place().file())),
        optional("description", Value::text, ""),
        optional("assumptions", BoardReader::texts, List.of()),
        root.find("family"),
        optional("floatHold", Value::time, FLOAT_HOLD_PS),
        optional("contentionLimit", Value::time, CONTENTION_LIMIT_PS),
        optional("until", time -> OptionalLong.of(time.time()), OptionalLong.empty()),
        optional("minFactor", factor -> factor.decimal(0, 1), MIN_FACTOR),
        parts.parts(),
        parts.nets(),
        waivers(entries.keySet()),
        new LinkedHashSet<>(problems.list()));
  }

  private void checkFormat() {
    if (!root.isObject() || (root.find("gluesim").isEmpty() && root.find("parts").isEmpty())) {
      throw root.error("This is not a gluesim netlist, which starts with {\"gluesim\": 1, ...");
    }
    if (root.find("gluesim").isEmpty()) {
      problems.add(root.place(), "The netlist's format is missing. Add \"gluesim\": 1.");
    }
    long format =
        optional("gluesim", number -> number.integer(Long.MIN_VALUE, Long.MAX_VALUE), FORMAT);
    if (format > FORMAT) {
      throw root.get("gluesim")
          .error(
              "This netlist is in format "
                  + format
                  + ", which needs a newer gluesim. This one reads format 1.");
    }
    if (format < FORMAT) {
      problems.add(root.get("gluesim").place(), "The format must be 1, not " + format + ".");
    }
  }

  private <T> T optional(String key, Function<Value, T> reader, T fallback) {
    return problems.attempt(() -> root.find(key).map(reader).orElse(fallback), fallback);
  }

  private static List<String> texts(Value value) {
    return value.isList() ? value.list().stream().map(Value::text).toList() : List.of(value.text());
  }

  private static String stem(String file) {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name.isEmpty() ? "board" : name;
  }

  private List<Waiver> waivers(Set<String> refs) {
    List<Waiver> waivers = new ArrayList<>();
    int broken = 0;
    for (Value item : optional("waivers", Value::list, List.<Value>of())) {
      // A search of every part for every bad waiver would take quadratic time.
      Set<String> suggested = broken < NetlistException.PROBLEMS_SHOWN ? refs : Set.of();
      int before = waivers.size();
      problems.attempt(() -> waivers.add(waiver(item, refs, suggested)), false);
      broken += waivers.size() == before ? 1 : 0;
    }
    return List.copyOf(waivers);
  }

  private static Waiver waiver(Value item, Set<String> refs, Set<String> suggested) {
    Problems own = new Problems();
    own.attempt(() -> item.allowOnly("part", "rule", "slack", "reason"));
    String part = own.attempt(() -> required(item, "part"), "");
    if (!part.isEmpty() && !refs.contains(part)) {
      own.add(
          item.get("part").place(),
          "There is no part " + Names.quote(part) + "." + Names.suggestion(part, suggested));
    }
    String rule = own.attempt(() -> required(item, "rule"), "");
    String reason = own.attempt(() -> required(item, "reason"), "");
    OptionalLong slack =
        own.attempt(
            () -> item.find("slack").stream().mapToLong(Value::signedTime).findFirst(),
            OptionalLong.empty());
    own.throwIfAny();
    return new Waiver(part, rule, slack, reason, item.place());
  }

  private static String required(Value waiver, String key) {
    String text = waiver.find(key).map(Value::text).orElse("");
    if (text.isBlank()) {
      throw waiver.error("A waiver needs a \"" + key + "\".");
    }
    return text;
  }
}
