package org.intergreen.audit;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams what SUMO's {@code SaveTLSSwitchStates} and {@code SaveTLSStates} write. */
final class SwitchStates {
    private static final String SECONDS = "\\d{1,10}(?:\\.\\d{1,9})?";
    private static final Pattern STEP = Pattern.compile("<step-length value=\"(" + SECONDS + ")\"");
    /** Seconds, or [days:]hours:minutes:seconds under SUMO's human-readable-time. */
    private static final Pattern TIME = Pattern.compile("(?:(?:(\\d{1,5}):)?(\\d\\d):(\\d\\d):)?(" + SECONDS + ")");

    private static final Pattern LETTERS = Pattern.compile("[rsuyYgGoO]+");
    private static final long DEFAULT_STEP_MS = 1000;
    private static final int MAX_DEPTH = 16;

    record State(Place at, String tls, String letters) {}

    private SwitchStates() {}

    /** The step length, if the file still has the comment in which SUMO repeats its configuration. */
    static OptionalLong statedStepMs(LogFile log) {
        Matcher step = STEP.matcher(log.head());
        if (step.find()) {
            return OptionalLong.of(Math.max(1, ms(step.group(1))));
        }
        boolean whole = log.head().contains("onfiguration>") && !log.head().contains("<step-length");
        return whole ? OptionalLong.of(DEFAULT_STEP_MS) : OptionalLong.empty();
    }

    static void read(LogFile log, Consumer<State> states) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        long line = 1;
        int depth = 0;
        try (LogFile.Text text = log.open()) {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                int event = xml.next();
                line = xml.getLocation().getLineNumber();
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
                if (event != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                if (depth == 0 && !xml.getLocalName().equals("tlsStates")) {
                    throw log.problem(
                            line,
                            "this XML holds " + LogFile.quoted(xml.getLocalName())
                                    + ", not the 'tlsStates' that SUMO's SaveTLSSwitchStates and SaveTLSStates write");
                }
                if (++depth > MAX_DEPTH) {
                    throw log.problem(line, "elements are nested more than " + MAX_DEPTH + " deep");
                }
                if (xml.getLocalName().equals("tlsState")) {
                    states.accept(state(log, line, xml));
                    text.entryEnded(line);
                }
            }
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw log.unreadable(cause);
            }
            // The parser's own words follow the locale.
            throw log.problem(
                    e.getLocation() == null
                            ? line
                            : Math.max(line, e.getLocation().getLineNumber()),
                    "the XML is damaged or cut short here; SUMO completes the file only when it ends");
        } catch (IOException e) {
            throw log.unreadable(e);
        }
    }

    private static State state(LogFile log, long line, XMLStreamReader xml) {
        String time = xml.getAttributeValue(null, "time");
        String tls = xml.getAttributeValue(null, "id");
        String letters = xml.getAttributeValue(null, "state");
        if (time == null || tls == null || letters == null) {
            throw log.problem(line, "a tlsState needs a time, an id and a state");
        }
        Matcher parts = TIME.matcher(time);
        if (!parts.matches()) {
            throw log.problem(line, LogFile.quoted(time) + " is not a time");
        }
        if (!LETTERS.matcher(letters).matches()) {
            throw log.problem(line, "the state " + LogFile.quoted(letters) + " has a letter that SUMO does not use");
        }
        long minutes = (whole(parts, 1) * 24 + whole(parts, 2)) * 60 + whole(parts, 3);
        return new State(new Place(minutes * 60_000 + ms(parts.group(4)), line), tls, letters);
    }

    private static long whole(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Long.parseLong(parts.group(group));
    }

    private static long ms(String seconds) {
        return new BigDecimal(seconds).movePointRight(3).longValue();
    }
}
