package org.gluesim.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.gluesim.netlist.text.Names;
import org.gluesim.report.Check;
import org.gluesim.report.Report;
import org.gluesim.report.Verdict;

/**
 * The report for CI: a suite for each board and a case for each rule. It fails as the command does.
 */
final class JunitReport {
  private final XMLStreamWriter xml;
  private final boolean strict;

  private JunitReport(XMLStreamWriter xml, boolean strict) {
    this.xml = xml;
    this.strict = strict;
  }

  static void write(List<Report> reports, boolean strict, Writer writer) throws IOException {
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(writer);
      xml.writeStartDocument("UTF-8", "1.0");
      JunitReport junit = new JunitReport(xml, strict);
      junit.start("testsuites", "name", "gluesim");
      for (Report report : reports) {
        junit.suite(report);
      }
      xml.writeEndDocument();
      xml.flush();
      writer.write('\n');
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private void suite(Report report) throws XMLStreamException {
    boolean empty = report.checks().isEmpty() && strict;
    long failures = empty ? 1 : report.checks().stream().filter(this::fails).count();
    long skipped =
        report.checks().stream().filter(check -> check.verdict() == Verdict.WAIVED).count();
    start(
        "testsuite",
        "name",
        report.name(),
        "tests",
        "" + (empty ? 1 : report.checks().size()),
        "failures",
        "" + failures,
        "errors",
        "0",
        "skipped",
        "" + skipped);
    if (empty) {
      start("testcase", "classname", report.name(), "name", "some rule is measured");
      start("failure", "message", "no rule was measured");
      xml.writeEndElement();
      xml.writeEndElement();
    }
    for (Check check : report.checks()) {
      testCase(report, check);
    }
    xml.writeEndElement();
  }

  private void testCase(Report report, Check check) throws XMLStreamException {
    start("testcase", "classname", report.name(), "name", check.part() + " " + check.rule());
    StringWriter text = new StringWriter();
    PrintWriter details = new PrintWriter(text);
    details.println(check.verdict() + ": " + Names.printable(check.summary()));
    if (check.broken()) {
      new ExplanationText(details, false).write(check);
    }
    if (check.verdict() == Verdict.WAIVED && check.waiver() != null) {
      start("skipped", "message", "waived: " + check.waiver().reason());
    } else if (fails(check)) {
      start("failure", "type", check.verdict().toString(), "message", check.summary());
    } else {
      start("system-out");
    }
    xml.writeCharacters(legal(text.toString()));
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private boolean fails(Check check) {
    return check.verdict() == Verdict.FAIL || (strict && check.verdict() == Verdict.MARGINAL);
  }

  private void start(String element, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], legal(Names.printable(attributes[i + 1])));
    }
  }

  /** XML cannot hold these at all, even escaped. */
  private static String legal(String text) {
    return text.replaceAll("[\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
  }
}
