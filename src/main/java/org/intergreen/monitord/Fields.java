package org.intergreen.monitord;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Lists, names and texts in a message. Every length that is read is bounded. */
final class Fields {
    private static final int MAX_ITEMS = 4096;
    private static final int MAX_TEXT = 8000;

    interface Writer<T> {
        void write(T item) throws IOException;
    }

    interface Reader<T> {
        T read() throws IOException;
    }

    private Fields() {}

    static <T> void writeList(DataOutput out, Collection<T> items, Writer<T> writer) throws IOException {
        out.writeShort(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    static <T> List<T> readList(DataInput in, Reader<T> reader) throws IOException {
        int count = in.readUnsignedShort();
        if (count > MAX_ITEMS) {
            throw new IOException("a list of " + count + " items; the limit is " + MAX_ITEMS);
        }
        List<T> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(reader.read());
        }
        return items;
    }

    static void writeText(DataOutput out, String text) throws IOException {
        out.writeUTF(text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "…" : text);
    }

    static <E extends Enum<E>> void writeEnum(DataOutput out, E[] constants, E value) throws IOException {
        out.writeByte(List.of(constants).indexOf(value));
    }

    static <E extends Enum<E>> E readEnum(DataInput in, E[] constants) throws IOException {
        int index = in.readUnsignedByte();
        if (index >= constants.length) {
            throw new IOException(
                    "there is no " + constants[0].getDeclaringClass().getSimpleName() + " " + index);
        }
        return constants[index];
    }
}
