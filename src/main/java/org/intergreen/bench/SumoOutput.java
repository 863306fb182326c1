package org.intergreen.bench;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One of SUMO's output files, as a cursor that stops at each element. */
final class SumoOutput {
    private final XMLStreamReader xml;

    private SumoOutput(XMLStreamReader xml) {
        this.xml = xml;
    }

    static void read(Path file, Consumer<SumoOutput> elements) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            SumoOutput cursor = new SumoOutput(factory.createXMLStreamReader(in));
            while (cursor.xml.hasNext()) {
                if (cursor.xml.next() == XMLStreamConstants.START_ELEMENT) {
                    elements.accept(cursor);
                }
            }
        } catch (XMLStreamException | NumberFormatException e) {
            throw new IOException("SUMO's " + file.getFileName() + " cannot be read: " + e.getMessage(), e);
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if the element lacks the attribute. */
    String text(String attribute) {
        String value = xml.getAttributeValue(null, attribute);
        return value == null ? "" : value;
    }

    double number(String attribute) {
        return Double.parseDouble(text(attribute));
    }
}
