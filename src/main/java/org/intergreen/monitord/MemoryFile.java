package org.intergreen.monitord;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.intergreen.monitor.Violation;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link Memory} in two slots of fixed size, overwritten in turn. It needs no new space, so a fault latches on a
 * full disk too, and a power cut can tear only the slot being written. A slot is a line with the CRC-32 of the rest,
 * then Java properties, then line feeds.
 */
public final class MemoryFile implements AutoCloseable {
    static final int SLOT_BYTES = 16 * 1024;

    private static final int VERSION = 1;
    private static final int CRC_BYTES = 9;

    /** With these, two faults and a cabinet's name fit a slot whatever their characters. */
    private static final int MAX_DETAIL = 600;

    private static final int MAX_GROUPS = 4;
    private static final int MAX_NAME = 100;

    private record Slot(int index, long serial, Memory memory) {}

    private final FileChannel channel;
    private Slot latest;

    private MemoryFile(FileChannel channel, Slot latest) {
        this.channel = channel;
        this.latest = latest;
    }

    /**
     * Opens the file, or makes it with {@code firstMode}. What a damaged slot held may have been a fault, so damage
     * latches one; with both slots damaged the mode is shadow as well.
     */
    public static MemoryFile open(Path file, OperatingMode firstMode) throws IOException {
        if (!Files.exists(file)) {
            create(file, Memory.NEW.withMode(firstMode));
        }
        List<Slot> whole = wholeSlots(file);
        Slot latest = newest(whole).orElse(new Slot(1, 0, Memory.NEW));
        if (whole.size() < 2) {
            Memory known = latest.memory();
            Violation doubt = new Violation(
                    Violation.Rule.MALFORMED,
                    0,
                    List.of(),
                    file + " was damaged, so a latched fault may have been lost");
            Memory doubted = new Memory(
                    known.mode(),
                    known.cabinet(),
                    Objects.requireNonNullElse(known.realFault(), doubt),
                    known.hilFault());
            MemoryFile mended = new MemoryFile(FileChannel.open(file, StandardOpenOption.WRITE), latest);
            mended.write(doubted);
            return mended;
        }
        return new MemoryFile(FileChannel.open(file, StandardOpenOption.WRITE), latest);
    }

    /** What the file holds, for a process that must not write it. */
    public static Optional<Memory> peek(Path file) throws IOException {
        return Files.exists(file) ? newest(wholeSlots(file)).map(Slot::memory) : Optional.empty();
    }

    public synchronized Memory stored() {
        return latest.memory();
    }

    /** Returns when it is in both slots, so that later damage to one cannot bring back an older mode. */
    public synchronized void write(Memory memory) throws IOException {
        for (int copy = 0; copy < 2; copy++) {
            Slot next = new Slot(1 - latest.index(), latest.serial() + 1, memory);
            put(channel, next);
            latest = next;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static List<Slot> wholeSlots(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Arrays.copyOf(in.readNBytes(2 * SLOT_BYTES), 2 * SLOT_BYTES);
            return Stream.of(0, 1)
                    .flatMap(index -> parse(file, index, bytes).stream())
                    .toList();
        }
    }

    private static Optional<Slot> newest(List<Slot> slots) {
        return slots.stream().max(Comparator.comparingLong(Slot::serial));
    }

    private static void create(Path file, Memory memory) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            put(channel, new Slot(0, 0, memory));
            put(channel, new Slot(1, 1, memory));
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel folder = FileChannel.open(file.toAbsolutePath().getParent())) {
            folder.force(true);
        }
    }

    private static void put(FileChannel channel, Slot slot) throws IOException {
        Properties fields = new Properties();
        fields.setProperty("version", Integer.toString(VERSION));
        fields.setProperty("serial", Long.toString(slot.serial()));
        fields.setProperty("mode", slot.memory().mode().name());
        fields.setProperty("cabinet", cut(slot.memory().cabinet(), MAX_DETAIL));
        putFault(fields, "real.", slot.memory().realFault());
        putFault(fields, "hil.", slot.memory().hilFault());
        StringWriter text = new StringWriter();
        fields.store(text, null);

        byte[] bytes = new byte[SLOT_BYTES];
        Arrays.fill(bytes, (byte) '\n');
        ByteBuffer buffer =
                ByteBuffer.wrap(bytes).put(CRC_BYTES, text.toString().getBytes(StandardCharsets.UTF_8));
        buffer.put(0, checksum(bytes));
        while (buffer.hasRemaining()) {
            channel.write(buffer, (long) slot.index() * SLOT_BYTES + buffer.position());
        }
        channel.force(true);
    }

    private static void putFault(Properties fields, String prefix, @Nullable Violation fault) {
        if (fault != null) {
            fields.setProperty(prefix + "rule", fault.rule().name());
            fields.setProperty(prefix + "timeMs", Long.toString(fault.timeMs()));
            fields.setProperty(prefix + "detail", cut(fault.detail(), MAX_DETAIL));
            for (int i = 0; i < Math.min(MAX_GROUPS, fault.groups().size()); i++) {
                fields.setProperty(prefix + "group." + i, cut(fault.groups().get(i), MAX_NAME));
            }
        }
    }

    private static Optional<Slot> parse(Path file, int index, byte[] both) {
        byte[] bytes = Arrays.copyOfRange(both, index * SLOT_BYTES, (index + 1) * SLOT_BYTES);
        if (!Arrays.equals(checksum(bytes), Arrays.copyOf(bytes, CRC_BYTES))) {
            return Optional.empty();
        }
        try {
            Properties fields = new Properties();
            fields.load(new StringReader(new String(bytes, CRC_BYTES, SLOT_BYTES - CRC_BYTES, StandardCharsets.UTF_8)));
            int version = Integer.parseInt(fields.getProperty("version", ""));
            if (version > VERSION) {
                throw new BadInputException(file + ": its format is version " + version
                        + ", and this Intergreen reads up to " + VERSION + ". Install the newer one again");
            }
            Memory memory = new Memory(
                    OperatingMode.valueOf(fields.getProperty("mode", "")),
                    fields.getProperty("cabinet", ""),
                    fault(fields, "real."),
                    fault(fields, "hil."));
            return Optional.of(new Slot(index, Long.parseLong(fields.getProperty("serial", "")), memory));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static @Nullable Violation fault(Properties fields, String prefix) {
        String rule = fields.getProperty(prefix + "rule");
        if (rule == null) {
            return null;
        }
        List<String> groups = new ArrayList<>();
        while (fields.containsKey(prefix + "group." + groups.size())) {
            groups.add(fields.getProperty(prefix + "group." + groups.size(), ""));
        }
        return new Violation(
                Violation.Rule.valueOf(rule),
                Long.parseLong(fields.getProperty(prefix + "timeMs", "")),
                groups,
                fields.getProperty(prefix + "detail", ""));
    }

    private static byte[] checksum(byte[] slot) {
        CRC32 crc = new CRC32();
        crc.update(slot, CRC_BYTES, SLOT_BYTES - CRC_BYTES);
        return String.format(Locale.ROOT, "%08x\n", crc.getValue()).getBytes(StandardCharsets.US_ASCII);
    }

    private static String cut(String text, int length) {
        return text.substring(0, Math.min(length, text.length()));
    }
}
