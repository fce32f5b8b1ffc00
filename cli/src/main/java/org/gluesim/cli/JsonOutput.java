package org.gluesim.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.gluesim.netlist.Units;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** The frame that every JSON output shares: one indented object that starts with its format. */
final class JsonOutput {
  private static final int FORMAT = 1;

  private JsonOutput() {}

  static void write(Writer writer, Consumer<JsonGenerator> fields) throws IOException {
    ObjectWriteContext indented =
        new ObjectWriteContext.Base() {
          @Override
          public PrettyPrinter getPrettyPrinter() {
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            return new DefaultPrettyPrinter(
                    Separators.createDefaultInstance()
                        .withObjectNameValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
          }
        };
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(indented, writer)) {
      json.writeStartObject();
      json.writeNumberProperty("gluesim", FORMAT);
      fields.accept(json);
      json.writeEndObject();
    } catch (JacksonException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
    writer.write('\n');
  }

  /** An array of objects, whose fields {@code fields} writes. */
  static <T> void objects(JsonGenerator json, String name, List<T> items, Consumer<T> fields) {
    json.writeArrayPropertyStart(name);
    for (T item : items) {
      json.writeStartObject();
      fields.accept(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Picoseconds as an exact number of nanoseconds. */
  static void nanos(JsonGenerator json, String name, long time) {
    json.writeName(name);
    json.writeNumber(Units.nanos(time));
  }
}
