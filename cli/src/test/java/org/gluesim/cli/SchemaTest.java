package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gluesim.cli.Netlists.JSON;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gluesim.netlist.Board;
import org.gluesim.parts.catalogue.PartType;
import org.gluesim.parts.logic.Chip;
import org.gluesim.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;

/** The schema against the reader, whose messages list the keys and choices that it takes. */
class SchemaTest {
  private static final JsonNode TEXT = Cli.call("schema").json();
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TEXT);
  private static final String STRANGE = "qqqqqqqq";

  @TempDir Path folder;

  private static List<JsonNode> netlistsUnder(Path root) {
    return Netlists.under(root).stream().map(JSON::readTree).toList();
  }

  @Test
  void everyNetlistThatTheProjectHoldsOrWritesIsValid() {
    List<JsonNode> netlists = new ArrayList<>(netlistsUnder(Netlists.FROZEN));
    netlists.addAll(netlistsUnder(Outside.ROOT.resolve("examples")));
    Board.bundledNames().forEach(name -> netlists.add(Cli.call("boards", name).json()));
    Path card = Netlists.FROZEN.resolve("card.net");
    netlists.add(Cli.call("import", card, "--join=JP1:1-2", "-o", "-").json());
    netlists.add(Cli.call("import", card, "--join=JP1:1-2", "--link", "-o", "-").json());
    assertThat(netlists).allSatisfy(netlist -> assertThat(SCHEMA.validate(netlist)).isEmpty());
  }

  @Test
  void bothHaveTheSameKeysAndTheFrozenNetlistsUseThemAll() {
    Map<String, Set<String>> used = new HashMap<>();
    for (JsonNode netlist : netlistsUnder(Netlists.FROZEN)) {
      for (JsonPointer place : Netlists.places(netlist)) {
        if (netlist.at(place).isObject()) {
          compareKeys(netlist, place, used);
        }
      }
    }
    for (JsonPointer place : Netlists.places(TEXT)) {
      if (TEXT.at(place).path("additionalProperties").isBoolean()) {
        assertThat(used.get(place.toString()))
            .as("keys used of %s", place)
            .isEqualTo(keys(place.toString()));
      }
    }
  }

  private void compareKeys(JsonNode netlist, JsonPointer place, Map<String, Set<String>> used) {
    JsonNode edited = Netlists.with(netlist, place.appendProperty(STRANGE), "\"A\"");
    Set<String> read = listed(edited, "The keys here are");
    List<String> definitions =
        SCHEMA.validate(edited).stream()
            .filter(error -> error.getKeyword().equals("additionalProperties"))
            .map(error -> error.getSchemaLocation().getFragment().getParent().toString())
            .toList();
    if (definitions.isEmpty()) {
      assertThat(read).as("keys of %s", place).isEmpty();
      return;
    }
    if (place.matches() && netlist.has("kicad")) {
      // These two are gone, and the parts have come, by the time that the keys are checked.
      read.addAll(List.of("kicad", "set"));
      read.remove("parts");
    } else if (place.toString().matches("/parts/[^/]+")) {
      read.addAll(List.of("type", "pins"));
    }
    assertThat(keys(definitions.get(0))).as("keys of %s", place).isEqualTo(read);
    used.computeIfAbsent(definitions.get(0), key -> new TreeSet<>())
        .addAll(withoutNote(netlist.at(place).propertyNames()));
  }

  private static Set<String> keys(String definition) {
    return withoutNote(TEXT.at(definition).get("properties").propertyNames());
  }

  private static Set<String> withoutNote(Collection<String> keys) {
    return new TreeSet<>(keys.stream().filter(key -> !key.equals("note")).toList());
  }

  /** The names that follow {@code lead} in the reader's refusal. */
  private Set<String> listed(JsonNode netlist, String lead) {
    Matcher list =
        Pattern.compile(lead + " (.*?)(, not |\\.)")
            .matcher(Netlists.refusal(netlist, folder).orElse(""));
    return new TreeSet<>(list.find() ? List.of(list.group(1).split(", ", -1)) : List.of());
  }

  private static List<String> texts(JsonNode list, String pointer) {
    return list.valueStream().map(item -> item.at(pointer).asString()).toList();
  }

  @Test
  void itHasEveryPartType() {
    List<String> types =
        Stream.concat(
                PartType.all().stream().map(PartType::name), Chip.all().stream().map(Chip::number))
            .toList();
    assertThat(texts(TEXT.at("/definitions/type/anyOf/0/enum"), "")).hasSameElementsAs(types);
    for (String type : types) {
      String netlist = "{\"gluesim\": 1, \"parts\": {\"U\": {\"type\": \"%s\", \"odd\": 1}}}";
      assertThat(SCHEMA.validate(JSON.readTree(netlist.replace("%s", type))))
          .as(type)
          .anyMatch(error -> error.getKeyword().equals("additionalProperties"));
    }
  }

  @ParameterizedTest
  @CsvSource({"z80-script, CPU, z80Step", "pc, PC, pcStep"})
  void itHasEveryKindOfStep(String name, String host, String definition) {
    JsonNode edited = edit(name, "/parts/" + host + "/script/0", "{}");
    JsonNode step = TEXT.at("/definitions/" + definition);
    assertThat(listed(edited, "one of the keys"))
        .hasSameElementsAs(texts(step.get("anyOf"), "/required/0"))
        .hasSameElementsAs(texts(step.get("allOf"), "/if/required/0"));
  }

  @ParameterizedTest
  @CsvSource({
    "logic, /family, family",
    "logic, /parts/U2/limits/0/rule, logic/properties/limits/items/properties/rule",
    "logic, /parts/U2/limits/1/of, logic/properties/limits/items/properties/of",
    "logic, /parts/RN/layout, resistorPack/properties/layout",
    "z80-script, /parts/CPU/grade, z80/properties/grade",
    "z80-script, /parts/CF/errors/0/error, ataDrive/properties/errors/items/properties/error",
    "pc, /parts/PC/script/0/dma/to, dmaStep/properties/dma/properties/to",
    "pc, /parts/PC/script/2/xta, xtaProcedure",
    "pc, /parts/HD/errors/0/error, xtaErrorName"
  })
  void itHasEveryChoice(String name, String place, String definition) {
    JsonNode netlist =
        name.equals("logic")
            ? edit(name, "/parts/U3", "{\"type\": \"7400\"}")
            : Netlists.frozen(name);
    JsonNode edited = Netlists.with(netlist, JsonPointer.compile(place), '"' + STRANGE + '"');
    assertThat(texts(TEXT.at("/definitions/" + definition + "/anyOf/0/enum"), ""))
        .isNotEmpty()
        .hasSameElementsAs(listed(edited, "Expected one of"));
    assertThat(SCHEMA.validate(edited)).isNotEmpty();
  }

  private static JsonNode edit(String name, String place, String json) {
    return Netlists.with(Netlists.frozen(name), JsonPointer.compile(place), json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | logic       | /parts/U2/type              | "cd74hct574e"
          true  | logic       | /parts/U1/type              | "74HC32D,653"
          true  | logic       | /parts/IN/type              | " Stimulus "
          true  | logic       | /parts/R1/value             | "4.7 kOhm"
          true  | logic       | /parts/R1/value             | "470R"
          true  | logic       | /parts/JP2/closed           | "FALSE"
          true  | logic       | /floatHold                  | "0.1 µS"
          true  | logic       | /floatHold                  | 0
          true  | z80-script  | /parts/CPU/grade            | "z84c0008pec"
          true  | z80-script  | /parts/CPU/clock            | "3579.545khz"
          true  | pc          | /parts/PC/script/3/xta      | "SENSE"
          false | logic       | /gluesim                    | 2
          false | logic       | /gluesim                    | ''
          false | logic       | /parts                      | ''
          false | logic       | /set                        | []
          false | logic       | /until                      | 100
          false | logic       | /until                      | "-2us"
          false | logic       | /minFactor                  | 1.5
          false | logic       | /waivers/0/reason           | " "
          false | logic       | /parts/U1/type              | "74LS9999"
          false | logic       | /parts/U1/type              | ''
          false | logic       | /parts/U1/delay             | ["1ns", "2ns"]
          false | logic       | /parts/U1/pins/1            | null
          false | logic       | /parts/U2/arcs/0            | {"from": "CLK"}
          false | logic       | /parts/U2/limits/0/min      | ''
          false | logic       | /parts/IN/drive/A/0/1       | "2"
          false | logic       | /parts/OSC/frequency        | "8"
          false | logic       | /parts/R1/value             | "4k7k"
          false | logic       | /parts/RN/size              | 33
          false | logic       | /parts/JP1/closed           | "yes"
          false | z80-script  | /parts/CPU/clock            | ''
          false | z80-script  | /parts/CPU/program          | "halt.hex"
          false | z80-script  | /parts/CPU/ports            | {"high": 1}
          false | z80-script  | /parts/CPU/script/0/expect  | 0
          false | z80-script  | /parts/CPU/script/1/data    | 256
          false | z80-script  | /parts/CPU/script/1/data    | "F7"
          false | z80-script  | /parts/CPU/script/3         | {"irq": 5}
          false | z80-script  | /parts/CF/pio               | 7
          false | z80-script  | /parts/CF/errors/0/command  | 32
          false | z80-program | /parts/CPU/ports/registers  | [1, 2]
          false | pc          | /parts/HD/driveType         | 15
          false | pc          | /parts/PC/script/7/head     | 1
          false | pc          | /parts/PC/script/6/block    | [1]
          false | link        | /parts                      | {}
          false | link        | /kicad/file                 | ''
          """)
  void bothTakeOrBothRefuse(boolean good, String name, String place, String json) {
    JsonNode edited = edit(name, place, json);
    assertThat(Netlists.refusal(edited, folder).stream()).hasSize(good ? 0 : 1);
    assertThat(SCHEMA.validate(edited)).matches(errors -> errors.isEmpty() == good);
  }
}
