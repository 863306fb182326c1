package org.intergreen.sumo.traci;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One encoded TraCI command. Numbers are big-endian, and every length counts itself. */
public final class Command {
    /** What follows the status in SUMO's answer. */
    enum Answer {
        NOTHING,
        VERSION,
        VALUE,
        SUBSCRIPTION,
        ALL_SUBSCRIPTIONS
    }

    private static final int GET_VERSION = 0x00;
    private static final int STEP = 0x02;
    private static final int CLOSE = 0x7f;
    private static final int SET_LIGHT = 0xc2;
    private static final int GET_TO_SUBSCRIBE = 0x30;
    /** As a subscription's begin and end: from now on, for ever. */
    private static final double NO_TIME = -1073741824.0;

    private static final int SHORT_HEADER = 2;
    private static final int LONG_HEADER = 6;

    final int id;
    final Answer answer;
    private final byte[] content;

    private Command(int id, Answer answer, ByteBuffer content) {
        this.id = id;
        this.answer = answer;
        this.content = new byte[content.capacity()];
        content.get(0, this.content);
    }

    public static Command version() {
        return new Command(GET_VERSION, Answer.VERSION, ByteBuffer.allocate(0));
    }

    /** Runs up to a time. Send it alone: over several steps, SUMO drops its answers to the rest of the batch. */
    public static Command stepTo(double timeS) {
        return new Command(
                STEP, Answer.ALL_SUBSCRIPTIONS, ByteBuffer.allocate(8).putDouble(timeS));
    }

    public static Command close() {
        return new Command(CLOSE, Answer.NOTHING, ByteBuffer.allocate(0));
    }

    public static Command get(Variable variable, String object) {
        byte[] name = string(object);
        return new Command(
                variable.getCommand,
                Answer.VALUE,
                ByteBuffer.allocate(1 + name.length).put((byte) variable.number).put(name));
    }

    /** Asks for a value now and with the answer to every later step. */
    public static Command subscribe(Variable variable, String object) {
        byte[] name = string(object);
        return new Command(
                variable.getCommand + GET_TO_SUBSCRIBE,
                Answer.SUBSCRIPTION,
                ByteBuffer.allocate(18 + name.length)
                        .putDouble(NO_TIME)
                        .putDouble(NO_TIME)
                        .put(name)
                        .put((byte) 1)
                        .put((byte) variable.number));
    }

    /** Shows a letter per link until told otherwise. */
    public static Command setLightState(String light, String state) {
        byte[] name = string(light);
        byte[] letters = string(state);
        return new Command(
                SET_LIGHT,
                Answer.NOTHING,
                ByteBuffer.allocate(2 + name.length + letters.length)
                        .put((byte) Variable.LIGHT_STATE.number)
                        .put(name)
                        .put((byte) Reply.TYPE_STRING)
                        .put(letters));
    }

    /** One message that holds all the commands. */
    static byte[] message(List<Command> commands) {
        int length = Integer.BYTES;
        for (Command command : commands) {
            length += command.length();
        }
        ByteBuffer out = ByteBuffer.allocate(length).putInt(length);
        for (Command command : commands) {
            if (command.length() <= 0xff) {
                out.put((byte) command.length());
            } else {
                out.put((byte) 0).putInt(command.length());
            }
            out.put((byte) command.id).put(command.content);
        }
        return out.array();
    }

    private int length() {
        return content.length + (content.length + SHORT_HEADER <= 0xff ? SHORT_HEADER : LONG_HEADER);
    }

    private static byte[] string(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(Integer.BYTES + bytes.length)
                .putInt(bytes.length)
                .put(bytes)
                .array();
    }
}
