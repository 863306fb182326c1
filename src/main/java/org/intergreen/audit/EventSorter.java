package org.intergreen.audit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;

/** Puts any number of events in order, through a temporary file once they outgrow one batch. */
final class EventSorter implements AutoCloseable {
    static final int BATCH = 200_000;
    private static final int EVENT_BYTES = 3 * Integer.BYTES + 2 * Long.BYTES;
    private static final int EVENTS_PER_READ = 256;

    private final int batchSize;
    private final List<Event> batch = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private @Nullable FileChannel spill;

    EventSorter(int batchSize) {
        this.batchSize = batchSize;
    }

    void add(Event event) {
        batch.add(event);
        if (batch.size() == batchSize) {
            writeRun();
        }
    }

    /** Call once, after the last {@link #add}. */
    void drain(Consumer<Event> inOrder) {
        if (runs.isEmpty()) {
            batch.sort(Event.ORDER);
            batch.forEach(inOrder);
            return;
        }
        writeRun();
        PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::event, Event.ORDER));
        runs.forEach(run -> run.offerTo(heads));
        while (!heads.isEmpty()) {
            Head head = heads.remove();
            inOrder.accept(head.event());
            head.run().offerTo(heads);
        }
    }

    private void writeRun() {
        batch.sort(Event.ORDER);
        ByteBuffer bytes = ByteBuffer.allocate(batch.size() * EVENT_BYTES);
        for (Event event : batch) {
            bytes.putInt(event.lap()).putLong(event.timeMs());
            bytes.putInt(event.code()).putInt(event.parameter()).putLong(event.line());
        }
        batch.clear();
        try {
            if (spill == null) {
                // On Linux this unlinks the file at once, so that not even a kill leaves it behind.
                spill = FileChannel.open(
                        Files.createTempFile("intergreen-audit", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            long start = spill.position();
            bytes.flip();
            while (bytes.hasRemaining()) {
                spill.write(bytes);
            }
            runs.add(new Run(spill, start, spill.position()));
        } catch (IOException e) {
            throw failed(e);
        }
    }

    @Override
    public void close() {
        try {
            if (spill != null) {
                spill.close();
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private static BadInputException failed(IOException e) {
        return new BadInputException(
                System.getProperty("java.io.tmpdir") + ": cannot sort a large log there: " + e.getMessage(), e);
    }

    private record Head(Event event, Run run) {}

    /** One sorted batch in the file. */
    private static final class Run {
        private final FileChannel file;
        private final long end;
        private final ByteBuffer bytes =
                ByteBuffer.allocate(EVENTS_PER_READ * EVENT_BYTES).limit(0);
        private long position;

        Run(FileChannel file, long start, long end) {
            this.file = file;
            this.position = start;
            this.end = end;
        }

        void offerTo(PriorityQueue<Head> heads) {
            if (!bytes.hasRemaining()) {
                refill();
            }
            if (bytes.hasRemaining()) {
                Event event =
                        new Event(bytes.getInt(), bytes.getLong(), bytes.getInt(), bytes.getInt(), bytes.getLong());
                heads.add(new Head(event, this));
            }
        }

        private void refill() {
            bytes.clear().limit((int) Math.min(bytes.capacity(), end - position));
            try {
                while (bytes.hasRemaining()) {
                    if (file.read(bytes, position + bytes.position()) < 0) {
                        throw new IOException("the temporary file was cut short");
                    }
                }
            } catch (IOException e) {
                throw failed(e);
            }
            position += bytes.flip().limit();
        }
    }
}
