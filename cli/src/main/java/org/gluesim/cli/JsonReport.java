package org.gluesim.cli;

import static org.gluesim.cli.JsonOutput.nanos;
import static org.gluesim.cli.JsonOutput.objects;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.gluesim.netlist.Waiver;
import org.gluesim.report.Aspect;
import org.gluesim.report.Check;
import org.gluesim.report.Explanation;
import org.gluesim.report.Finding;
import org.gluesim.report.Measurement;
import org.gluesim.report.Observation;
import org.gluesim.report.Report;
import org.gluesim.report.Step;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;

/** The report for programs. A field that does not apply is left out. */
final class JsonReport {
  private final JsonGenerator json;

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  static void write(List<Report> reports, Writer writer) throws IOException {
    JsonOutput.write(writer, json -> objects(json, "boards", reports, new JsonReport(json)::board));
  }

  private void board(Report report) {
    json.writeStringProperty("name", report.name());
    json.writeStringProperty("verdict", report.verdict().toString());
    json.writeStringProperty("corner", report.corner().toString());
    nanos(json, "simulatedNs", report.simulated());
    if (report.corners() > 0) {
      json.writeNumberProperty("cornersSimulated", report.corners());
    }
    objects(json, "checks", report.checks(), this::check);
    objects(json, "unneededWaivers", report.idleWaivers(), this::waiver);
    json.writeArrayPropertyStart("notes");
    report.notes().forEach(json::writeString);
    json.writeEndArray();
  }

  private void check(Check check) {
    json.writeStringProperty("part", check.part());
    json.writeStringProperty("rule", check.rule());
    json.writeStringProperty("verdict", check.verdict().toString());
    json.writeNumberProperty("measured", check.measured());
    json.writeNumberProperty("violations", check.violations());
    json.writeNumberProperty("warnings", check.warnings());
    Measurement limit = check.own().orElse(check.lead().decisive()).measurement();
    if (limit != null) {
      nanos(json, "limitNs", limit.limit());
    }
    check.own().ifPresent(own -> own.slack().ifPresent(slack -> nanos(json, "slackNs", slack)));
    check
        .worst()
        .ifPresent(
            worst -> {
              worst.slack().ifPresent(slack -> nanos(json, "worstSlackNs", slack));
              json.writeStringProperty("worstCorner", worst.corner().toString());
              json.writeBooleanProperty("exhaustive", check.exhaustive());
            });
    json.writeStringProperty("message", check.summary());
    if (check.waiver() != null) {
      json.writeObjectPropertyStart("waiver");
      waiver(check.waiver());
      json.writeEndObject();
    }
    objects(json, "aspects", check.aspects(), this::aspect);
  }

  private void waiver(Waiver waiver) {
    json.writeStringProperty("part", waiver.part());
    json.writeStringProperty("rule", waiver.rule());
    waiver.slack().ifPresent(slack -> nanos(json, "acceptedSlackNs", slack));
    json.writeStringProperty("reason", waiver.reason());
  }

  private void aspect(Aspect aspect) {
    json.writeStringProperty("what", aspect.what());
    json.writeStringProperty("verdict", aspect.verdict().toString());
    observation("own", aspect.own());
    observation("worst", aspect.worst());
  }

  private void observation(String name, @Nullable Observation seen) {
    if (seen == null) {
      return;
    }
    json.writeObjectPropertyStart(name);
    json.writeStringProperty("corner", seen.corner().toString());
    if (seen.violations() + seen.warnings() > 0) {
      nanos(json, "firstNs", seen.firstAt());
    }
    Measurement time = seen.measurement();
    if (time != null) {
      nanos(json, "fromNs", time.from());
      nanos(json, "toNs", time.to());
      nanos(json, time.atMost() ? "atMostNs" : "atLeastNs", time.limit());
      json.writeBooleanProperty("assumed", time.assumed());
      json.writeStringProperty("during", seen.during());
    }
    if (!seen.findings().isEmpty()) {
      objects(json, "findings", seen.findings(), this::finding);
    }
    Explanation why = seen.explanation();
    if (why != null && time != null) {
      objects(json, "fromPath", why.first(), this::step);
      objects(json, "toPath", why.second(), this::step);
      json.writeStringProperty("remedy", why.remedy());
    }
    json.writeEndObject();
  }

  private void finding(Finding finding) {
    nanos(json, "atNs", finding.at());
    json.writeStringProperty("during", finding.during());
    json.writeStringProperty("message", finding.message());
  }

  private void step(Step step) {
    json.writeStringProperty("part", step.part());
    json.writeStringProperty("input", step.input());
    json.writeStringProperty("pin", step.pin());
    json.writeStringProperty("net", step.net());
    json.writeStringProperty("move", step.move().toString());
    nanos(json, "delayNs", step.delay());
    nanos(json, "atNs", step.at());
    json.writeBooleanProperty("estimated", step.estimated());
  }
}
