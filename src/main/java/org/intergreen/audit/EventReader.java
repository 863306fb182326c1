package org.intergreen.audit;

import java.time.DateTimeException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.intergreen.audit.AuditOptions.DateOrder;
import org.intergreen.audit.Table.Row;
import org.intergreen.site.EventCode;
import org.jspecify.annotations.Nullable;

/** Reads one device's events from a table, in the order of the file. */
final class EventReader {
    private static final int MAX_NUMBER = 65_535;

    private final LogFile log;
    private final Table table;
    private final EventColumns columns;
    private final AuditOptions options;
    private final Stamps stamps;
    private final Set<String> devices = new TreeSet<>();
    private @Nullable DateOrder order;
    /** In a file with no column for it, the device that the last title row named. */
    private String titledDevice = "";

    private long events;
    private long otherRows;
    private long firstOtherLine;

    EventReader(LogFile log, Table table, List<Row> sample, AuditOptions options) {
        this.log = log;
        this.table = table;
        this.options = options;
        columns = EventColumns.find(log, sample, options.columns());
        order = options.dates();
        if (order == null && sample.stream().anyMatch(row -> Stamps.needsOrder(columns.stamp(row)))) {
            table.read(row -> {
                order = row.line() < columns.firstLine() ? null : Stamps.provenOrder(columns.stamp(row));
                return order == null;
            });
        }
        stamps = new Stamps(order, options.dates() != null);
    }

    Stamps stamps() {
        return stamps;
    }

    void read(ClockSteps clock, Consumer<Event> sink) {
        events = 0;
        otherRows = 0;
        titledDevice = "";
        table.read(row -> {
            if (isEvent(row) && isChosen(row)) {
                int code = number(row, columns.event(), "event code");
                int parameter = number(row, columns.parameter(), "parameter");
                long timeMs = time(row);
                int lap = clock.lapOf(timeMs, code, parameter, stamps.areLocal());
                sink.accept(new Event(lap, timeMs, code, parameter, row.line()));
                events++;
            }
            return devices.size() < Ledger.MAX_NAMES || options.device() != null;
        });
        checkWhole();
    }

    void describe(Ledger ledger) {
        String device = options.device() != null ? options.device() : String.join("", devices);
        ledger.note(events + " events" + (device.isEmpty() ? "." : " of device " + LogFile.quoted(device) + "."));
        ledger.note("The time is read from column " + (columns.time() + 1) + ", the event code from column "
                + (columns.event() + 1) + " and the parameter from column " + (columns.parameter() + 1) + ".");
        if (otherRows > 0) {
            ledger.note("Rows that are not events: " + otherRows + ", the first on line " + firstOtherLine + ".");
        }
    }

    private void checkWhole() {
        String names = devices.stream().map(LogFile::quoted).collect(Collectors.joining(", "))
                + (devices.size() == Ledger.MAX_NAMES ? " and perhaps more" : "");
        if (options.device() == null && devices.size() > 1) {
            throw log.problem("the log holds several devices: " + names + ". Choose one with --device");
        }
        if (events == 0 && options.device() != null && !devices.isEmpty()) {
            throw log.problem("no event is of device " + LogFile.quoted(options.device()) + "; the log "
                    + (devices.equals(Set.of("")) ? "names no device" : "holds " + names));
        }
        if (events == 0) {
            throw log.problem("the log holds no event");
        }
        if (!stamps.anyTenths() && options.stepMs() == null) {
            throw log.problem("no time stamp has tenths of a second, so they seem to have been cut off."
                    + Stamps.SAVE_AGAIN + ". If the log never had them, add --step 1");
        }
    }

    /** Titles, totals and the headers of joined files are passed over. A damaged event is not. */
    private boolean isEvent(Row row) {
        String code = row.cell(columns.event());
        if (row.line() >= columns.firstLine() && Cells.whole(code) >= 0) {
            return true;
        }
        int title = row.cells().indexOf("Intersection#");
        titledDevice = title < 0 ? titledDevice : row.cell(title + 1);
        if (row.line() < columns.firstLine()) {
            return false;
        }
        String parameter = row.cell(columns.parameter());
        boolean caption = code.isEmpty() && !parameter.isEmpty() && Cells.whole(parameter) < 0;
        if (!caption && Stamps.looksLikeOne(columns.stamp(row))) {
            return true;
        }
        firstOtherLine = otherRows++ == 0 ? row.line() : firstOtherLine;
        return false;
    }

    private boolean isChosen(Row row) {
        String device = columns.device() < 0 ? titledDevice : row.cell(columns.device());
        if (device.isEmpty() && columns.device() >= 0 && !devices.isEmpty() && !devices.contains("")) {
            throw log.problem(row.line(), "the device is missing; is the row cut short?");
        }
        if (devices.size() < Ledger.MAX_NAMES) {
            devices.add(plain(device));
        }
        return options.device() == null ? devices.size() == 1 : plain(device).equalsIgnoreCase(plain(options.device()));
    }

    /** A spreadsheet turns 007 into 7. */
    private static String plain(String device) {
        long number = Cells.whole(device);
        return number < 0 ? device : Long.toString(number);
    }

    private int number(Row row, int column, String what) {
        String cell = row.cell(column);
        long number = Cells.whole(cell);
        if (cell.isEmpty()) {
            throw log.problem(row.line(), "the " + what + " is missing; is the row cut short?");
        }
        // Some controllers log a signed value with their own codes, or with a clock adjustment.
        if (column == columns.parameter() && cell.startsWith("-") && Cells.whole(cell.substring(1)) >= 0) {
            return Cells.whole(row.cell(columns.event())) == EventCode.CLOCK_ADJUSTED
                    ? (int) Math.min(MAX_NUMBER, Cells.whole(cell.substring(1)))
                    : MAX_NUMBER;
        }
        if (number < 0) {
            throw log.problem(row.line(), "the " + what + " " + LogFile.quoted(cell) + " is not a whole number");
        }
        return (int) Math.min(MAX_NUMBER, number);
    }

    private long time(Row row) {
        try {
            return stamps.read(columns.stamp(row));
        } catch (DateTimeException e) {
            throw log.problem(row.line(), "the time " + LogFile.quoted(columns.stamp(row)) + " " + e.getMessage());
        }
    }
}
