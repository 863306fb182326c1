package org.intergreen.sumo.traci;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** SUMO's decoded answer to a batch of commands. */
public final class Reply {
    static final int TYPE_STRING = 0x0c;
    private static final int TYPE_UBYTE = 0x07;
    private static final int TYPE_BYTE = 0x08;
    private static final int TYPE_INTEGER = 0x09;
    private static final int TYPE_DOUBLE = 0x0b;
    private static final int TYPE_STRING_LIST = 0x0e;
    private static final int TYPE_COMPOUND = 0x0f;
    private static final int OK = 0x00;
    private static final int COMMAND_TO_RESPONSE = 0x10;
    private static final int MAX_NESTING = 4;

    private final List<Value> values = new ArrayList<>();
    private final Map<String, Value> subscribed = new HashMap<>();
    private int taken;

    private Reply() {}

    /** The answer to the next "get" or "version" command of the batch. */
    public Value next() {
        return values.get(taken++);
    }

    /** The subscribed value of each object, if the batch subscribed or stepped. */
    public Map<String, Value> subscribed() {
        return subscribed;
    }

    /** Decodes a message, without its leading length, that answers these commands. */
    static Reply decode(List<Command> commands, byte[] message) throws TraciException {
        Reply reply = new Reply();
        ByteBuffer in = ByteBuffer.wrap(message);
        try {
            for (Command command : commands) {
                checkStatus(command, body(in));
                reply.readAnswer(command, in);
            }
        } catch (BufferUnderflowException e) {
            throw new TraciException("SUMO's answer is cut short");
        }
        if (in.hasRemaining()) {
            throw new TraciException("SUMO's answer has " + in.remaining() + " bytes too many");
        }
        return reply;
    }

    private static void checkStatus(Command command, ByteBuffer status) throws TraciException {
        expect(command.id, status);
        int result = ubyte(status);
        String description = string(status);
        if (result != OK) {
            throw new TraciException("SUMO refused command " + hex(command.id) + ": " + description);
        }
    }

    private void readAnswer(Command command, ByteBuffer in) throws TraciException {
        switch (command.answer) {
            case NOTHING -> {}
            case VERSION -> {
                ByteBuffer body = body(in);
                expect(command.id, body);
                body.getInt(); // The API level.
                values.add(new Value(string(body)));
            }
            case VALUE -> {
                ByteBuffer body = body(in);
                expect(command.id + COMMAND_TO_RESPONSE, body);
                ubyte(body); // The variable and the object, repeated.
                string(body);
                values.add(value(body, 0));
            }
            case SUBSCRIPTION -> readSubscription(body(in));
            case ALL_SUBSCRIPTIONS -> {
                for (int left = count(in); left > 0; left--) {
                    readSubscription(body(in));
                }
            }
        }
    }

    private void readSubscription(ByteBuffer body) throws TraciException {
        ubyte(body); // The domain.
        String object = string(body);
        for (int left = ubyte(body); left > 0; left--) {
            ubyte(body); // The variable.
            int result = ubyte(body);
            Value value = value(body, 0);
            if (result != OK) {
                throw new TraciException("SUMO cannot report on '" + object + "': " + value);
            }
            subscribed.put(object, value);
        }
    }

    /** Takes one command off the message, and returns it from its id on. */
    private static ByteBuffer body(ByteBuffer in) throws TraciException {
        int first = ubyte(in);
        long length = first != 0 ? first - 1 : in.getInt() - 5L;
        if (length < 1 || length > in.remaining()) {
            throw new TraciException("SUMO's answer has a part of " + length + " bytes in " + in.remaining());
        }
        ByteBuffer body = in.slice(in.position(), (int) length);
        in.position(in.position() + (int) length);
        return body;
    }

    private static Value value(ByteBuffer in, int depth) throws TraciException {
        int type = ubyte(in);
        return switch (type) {
            case TYPE_UBYTE -> new Value(ubyte(in));
            case TYPE_BYTE -> new Value(in.get());
            case TYPE_INTEGER -> new Value(in.getInt());
            case TYPE_DOUBLE -> new Value(in.getDouble());
            case TYPE_STRING -> new Value(string(in));
            case TYPE_STRING_LIST, TYPE_COMPOUND -> {
                if (depth == MAX_NESTING) {
                    throw new TraciException("SUMO's answer is nested too deeply");
                }
                List<Value> items = new ArrayList<>();
                for (int left = count(in); left > 0; left--) {
                    items.add(type == TYPE_COMPOUND ? value(in, depth + 1) : new Value(string(in)));
                }
                yield new Value(items);
            }
            default -> throw new TraciException("SUMO's answer has a value of the unknown type " + hex(type));
        };
    }

    private static String string(ByteBuffer in) throws TraciException {
        byte[] bytes = new byte[count(in)];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Each thing counted takes a byte at least, which bounds what a bad count can make us allocate. */
    private static int count(ByteBuffer in) throws TraciException {
        int count = in.getInt();
        if (count < 0 || count > in.remaining()) {
            throw new TraciException("SUMO's answer counts " + count + " items in " + in.remaining() + " bytes");
        }
        return count;
    }

    private static void expect(int id, ByteBuffer in) throws TraciException {
        int found = ubyte(in);
        if (found != id) {
            throw new TraciException("SUMO answered with " + hex(found) + " in place of " + hex(id));
        }
    }

    private static int ubyte(ByteBuffer in) {
        return Byte.toUnsignedInt(in.get());
    }

    private static String hex(int number) {
        return "0x" + Integer.toHexString(number);
    }
}
