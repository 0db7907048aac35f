package org.jrlip.io.internal.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jrlip.internal.support.CellText;

/**
 * One XML part of a workbook, read forward. Namespaces are ignored, since they are all that sets
 * strict workbooks apart.
 */
final class XmlPart implements AutoCloseable {
  private static final XMLInputFactory FACTORY = newFactory();

  private final InputStream in;
  private final XMLStreamReader xml;

  XmlPart(InputStream in) throws XMLStreamException {
    this.in = in;
    xml = FACTORY.createXMLStreamReader(in);
  }

  private static XMLInputFactory newFactory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }

  /** Moves to the next element at any depth; false at the end of the part. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** As {@link #next}, but also false at the end of the element of this name. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
        return false;
      }
    }
    return false;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** Empty if the element lacks it. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean isSet(String name) {
    return List.of("1", "true").contains(attribute(name));
  }

  String text() throws XMLStreamException {
    return xml.getElementText();
  }

  /** The text of the runs in this element, without their phonetic guides. */
  String richText() throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextWithin(element)) {
      phonetic |= is("rPh");
      if (is("t") && !phonetic) {
        text.append(text());
      }
    }
    return CellText.unescape(text.toString());
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
