package org.intergreen.audit;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.intergreen.audit.Table.Row;
import org.intergreen.site.EventCode;

/**
 * Where an event log keeps what. A column that it lacks is -1.
 *
 * @param date a column of dates beside the times
 * @param firstLine the first line that may hold an event
 */
record EventColumns(int date, int time, int device, int event, int parameter, long firstLine) {
    private static final List<String> TIME = words("timestamp datetime eventtime eventtimestamp eventdatetime ts time");
    private static final List<String> DATE = words("date eventdate");
    private static final List<String> DEVICE = words("deviceid signalid locationidentifier locationid controllerid"
            + " intersectionid device signal controller intersection location tsc");
    private static final List<String> EVENT =
            words("eventcode eventtypeid eventid eventtype event code eventnumber eventcodeid");
    private static final List<String> PARAMETER =
            words("parameter eventparam eventparameter param eventdata eventvalue value");
    private static final String NAME_THEM = "; name the columns in order, as in --columns time,device,event,parameter";
    /** What any log of lamps has. */
    private static final Set<Long> LAMP_CODES =
            Set.of((long) EventCode.GREEN, (long) EventCode.YELLOW, (long) EventCode.RED_CLEARANCE);

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }

    /** By the names that the user gave, or else by a header, or else by what the first rows hold. */
    static EventColumns find(LogFile log, List<Row> sample, List<String> given) {
        long firstEvent = sample.stream()
                .filter(EventColumns::looksLikeAnEvent)
                .mapToLong(Row::line)
                .findFirst()
                .orElse(0);
        if (!given.isEmpty()) {
            EventColumns columns = named(given, firstEvent);
            if (!columns.isComplete()) {
                throw log.problem("--columns must name time, event and parameter, and may name date and device");
            }
            return columns;
        }
        for (Row row : sample) {
            EventColumns columns = named(row.cells(), row.line() + 1);
            if (firstEvent != 0 && row.line() >= firstEvent) {
                break;
            }
            if (columns.isComplete()) {
                return columns;
            }
            if (columns.time >= 0 && (columns.event >= 0 || columns.parameter >= 0)) {
                throw log.problem(
                        row.line(),
                        "the header has no column known as the " + (columns.event < 0 ? "event code" : "parameter")
                                + NAME_THEM);
            }
        }
        if (firstEvent == 0) {
            throw log.problem("this is neither SUMO's signal states, nor the emulator's record, nor a table of"
                    + " events with a time, an event code and a parameter in each row");
        }
        return byContent(
                log, sample.stream().filter(EventColumns::looksLikeAnEvent).toList());
    }

    String stamp(Row row) {
        return date < 0 ? row.cell(time) : (row.cell(date) + " " + row.cell(time)).strip();
    }

    private boolean isComplete() {
        return time >= 0 && event >= 0 && parameter >= 0;
    }

    private static EventColumns named(List<String> header, long firstLine) {
        List<String> names = header.stream().map(Cells::name).toList();
        int time = column(names, TIME);
        int date = column(names, DATE);
        boolean apart = time >= 0 && names.get(time).matches("time|eventtime");
        return new EventColumns(
                apart ? date : -1,
                time < 0 ? date : time,
                column(names, DEVICE),
                column(names, EVENT),
                column(names, PARAMETER),
                firstLine);
    }

    private static int column(List<String> names, List<String> wanted) {
        return wanted.stream()
                .mapToInt(names::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** The rows with which some controllers begin a file have a time but no event code. */
    private static boolean looksLikeAnEvent(Row row) {
        int time = timeColumn(row);
        return time >= 0
                && IntStream.range(0, row.cells().size() - 1)
                        .anyMatch(i -> i != time
                                && i + 1 != time
                                && Cells.whole(row.cell(i)) >= 0
                                && Cells.whole(row.cell(i + 1)) >= 0
                                && (i < time || !row.cell(time + 1).isEmpty()));
    }

    private static int timeColumn(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> Stamps.looksLikeOne(row.cell(i)))
                .findFirst()
                .orElse(-1);
    }

    /** The parameter follows the event code, and a device stands before or after the two. */
    private static EventColumns byContent(LogFile log, List<Row> rows) {
        Row first = rows.get(0);
        int time = timeColumn(first);
        int date = Stamps.isTimeAlone(first.cell(time)) && Stamps.isDateAlone(first.cell(time - 1)) ? time - 1 : -1;
        List<Integer> rest = IntStream.range(0, first.cells().size())
                .filter(i -> i != time && i != date && !first.cell(i).isEmpty())
                .boxed()
                .toList();
        if (rest.size() == 2) {
            return new EventColumns(date, time, -1, rest.get(0), rest.get(1), first.line());
        }
        if (rest.size() == 3) {
            boolean deviceLast = rest.get(0) > time && lampCodes(rows, rest.get(0)) > lampCodes(rows, rest.get(1));
            int event = deviceLast ? 0 : 1;
            return new EventColumns(
                    date, time, rest.get(deviceLast ? 2 : 0), rest.get(event), rest.get(event + 1), first.line());
        }
        throw log.problem(first.line(), "no header names the columns in words that are known" + NAME_THEM);
    }

    private static long lampCodes(List<Row> rows, int column) {
        List<Long> values = rows.stream()
                .map(row -> Cells.whole(row.cell(column)))
                .distinct()
                .toList();
        return values.size() == 1
                ? 0
                : values.stream().filter(LAMP_CODES::contains).count();
    }
}
