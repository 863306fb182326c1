package org.intergreen.emulator.street;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;

/** A journal in a file. A thread of its own writes each row at once, so the file can be followed and the disk delays nobody. */
public final class CsvJournal implements Journal, AutoCloseable {
    private static final int VERSION = 1;
    private static final int MOST_WAITING_ROWS = 200_000;
    private static final int CLOSE_MS = 10_000;
    private static final List<Object> NO_MORE = List.of();

    private final String format;
    private final @Nullable Path file;
    private final LongUnaryOperator toEpochMs;
    private final Consumer<Throwable> failure;
    private final BlockingQueue<List<Object>> rows = new LinkedBlockingQueue<>(MOST_WAITING_ROWS);
    private @Nullable Thread writer;

    /**
     * Takes rows from now on, but touches the file only when it is opened.
     *
     * @param file null to keep nothing
     */
    public CsvJournal(String format, @Nullable Path file, LongUnaryOperator toEpochMs, Consumer<Throwable> failure) {
        this.format = format;
        this.file = file;
        this.toEpochMs = toEpochMs;
        this.failure = failure;
    }

    /** Replaces an earlier journal of the same format, and no other file. */
    public void open(String siteName) throws IOException {
        if (file == null) {
            return;
        }
        CSVPrinter printer;
        try {
            refuseOtherFile(file);
            printer = new CSVPrinter(
                    Files.newBufferedWriter(file),
                    CSVFormat.RFC4180.builder().setRecordSeparator('\n').get());
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        writer = new Thread(() -> write(printer, siteName), format);
        writer.setDaemon(true);
        writer.start();
    }

    private void refuseOtherFile(Path path) throws IOException {
        if (Files.isRegularFile(path) && Files.size(path) > 0) {
            try (InputStream in = Files.newInputStream(path)) {
                if (!new String(in.readNBytes(format.length()), StandardCharsets.UTF_8).equals(format)) {
                    throw new BadInputException(
                            path + ": exists and is no " + format + ", so it was left alone; choose another file");
                }
            }
        }
    }

    @Override
    public boolean isKept() {
        return file != null;
    }

    @Override
    public void add(long atMs, String kind, String subject, String value) {
        if (isKept() && !rows.offer(List.of(atMs, toEpochMs.applyAsLong(atMs), kind, asText(subject), asText(value)))) {
            failure.accept(new IOException(file + ": the disk does not keep up, and rows were lost"));
        }
    }

    /** Keeps a spreadsheet from taking it for a formula. */
    private static String asText(String text) {
        return !text.isEmpty() && "=+-@'\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    private void write(CSVPrinter printer, String siteName) {
        try (printer) {
            printer.printRecord(format, VERSION, asText(siteName));
            printer.printRecord("monotonicMs", "epochMs", "kind", "subject", "value");
            for (List<Object> row = next(printer); !row.isEmpty(); row = next(printer)) {
                printer.printRecord(row);
            }
        } catch (IOException e) {
            failure.accept(cannotWrite(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private List<Object> next(CSVPrinter printer) throws IOException, InterruptedException {
        if (rows.isEmpty()) {
            printer.flush();
        }
        return rows.take();
    }

    private IOException cannotWrite(IOException e) {
        String cause = e instanceof NoSuchFileException
                ? "its folder does not exist"
                : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
        return new IOException("cannot write " + file + ": " + cause, e);
    }

    /** Waits for the rows to be written. */
    @Override
    public void close() {
        if (writer != null && rows.offer(NO_MORE)) {
            try {
                writer.join(CLOSE_MS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
