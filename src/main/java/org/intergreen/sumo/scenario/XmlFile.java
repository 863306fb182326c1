package org.intergreen.sumo.scenario;

import java.io.BufferedInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.intergreen.site.BadInputException;

/** Streams an XML file, plain or gzipped, so that a city's network is never in memory as one document. */
final class XmlFile {
    private static final int MAX_DEPTH = 16;

    private XmlFile() {}

    /** Hands over each child of the root with everything inside it, and returns the root without its children. */
    static Element read(Path file, Consumer<Element> children) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(file));
                InputStream in = isGzip(raw) ? new GZIPInputStream(raw) : raw) {
            return walk(file, factory.createXMLStreamReader(in), children);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to read it", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw new BadInputException(file + ":" + line + ": " + cause(e), e);
        }
    }

    /** The parser's own words follow the locale. */
    private static String cause(XMLStreamException e) {
        if (e.getNestedException() instanceof CharConversionException) {
            return "the text is not in the encoding that the file declares, or UTF-8 if it declares none; save it as UTF-8";
        }
        return "not well-formed XML"
                + (e.getLocation() == null
                        ? ""
                        : " at column " + Math.max(1, e.getLocation().getColumnNumber()))
                + ": the file is empty or cut short, a tag or quote is not closed, or a < or & stands in a value";
    }

    private static boolean isGzip(InputStream in) throws IOException {
        in.mark(2);
        int magic = in.read() | in.read() << 8;
        in.reset();
        return magic == GZIPInputStream.GZIP_MAGIC;
    }

    private static Element walk(Path file, XMLStreamReader xml, Consumer<Element> children) throws XMLStreamException {
        Deque<Element> open = new ArrayDeque<>();
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < xml.getAttributeCount(); i++) {
                    attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                }
                int line = xml.getLocation().getLineNumber();
                if (open.size() == MAX_DEPTH) {
                    throw new BadInputException(
                            file + ":" + line + ": elements are nested more than " + MAX_DEPTH + " deep");
                }
                open.push(new Element(file, line, xml.getLocalName(), attributes, new ArrayList<>()));
            } else if (event == XMLStreamConstants.CHARACTERS && open.size() > 1 && !xml.isWhiteSpace()) {
                open.element().attributes().merge(Element.TEXT, xml.getText(), String::concat);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Element closed = open.pop();
                if (open.isEmpty()) {
                    return closed;
                } else if (open.size() == 1) {
                    children.accept(closed);
                } else {
                    open.element().children().add(closed);
                }
            }
        }
        throw new BadInputException(file + ":1: the file holds no XML element");
    }
}
