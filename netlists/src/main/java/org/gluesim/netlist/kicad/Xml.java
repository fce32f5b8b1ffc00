package org.gluesim.netlist.kicad;

import java.io.StringReader;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gluesim.netlist.NetlistException;
import org.gluesim.netlist.Place;
import org.jspecify.annotations.Nullable;

/** Reads XML into the shape of the S-expression that KiCad writes for the same netlist. */
final class Xml {
  private Xml() {}

  static void parse(String text, String file, Tree tree) {
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      int line = (int) text.substring(0, doctype + 1).lines().count();
      throw new NetlistException(
          new Place(file, line, 1), "A DOCTYPE is not read. KiCad writes none, so remove it.");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      while (xml.hasNext()) {
        switch (xml.next()) {
          case XMLStreamConstants.START_ELEMENT -> open(xml, place(xml.getLocation(), file), tree);
          case XMLStreamConstants.END_ELEMENT -> tree.close();
          case XMLStreamConstants.CHARACTERS -> {
            if (!xml.isWhiteSpace()) {
              tree.atom(xml.getText().strip());
            }
          }
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      // The parser puts its own account of the place on a line before the cause.
      String cause = String.valueOf(e.getMessage()).replaceFirst("^.*\\nMessage: ", "");
      throw new NetlistException(place(e.getLocation(), file), "The XML is damaged. " + cause);
    }
  }

  private static void open(XMLStreamReader xml, Place place, Tree tree) {
    tree.open(xml.getLocalName(), place);
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      tree.open(xml.getAttributeLocalName(i), place);
      tree.atom(xml.getAttributeValue(i));
      tree.close();
    }
  }

  private static Place place(@Nullable Location at, String file) {
    return at == null || at.getLineNumber() < 1
        ? new Place(file, 0, 0)
        : new Place(file, at.getLineNumber(), at.getColumnNumber());
  }
}
