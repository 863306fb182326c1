package org.intergreen.sumo.traci;

import java.util.ArrayList;
import java.util.List;

/** A typed TraCI value. Reading it as another type is an error of the protocol, not of the program. */
public final class Value {
    private final Object content;

    /** Takes a Number, a String or a list of values. */
    Value(Object content) {
        this.content = content;
    }

    public double number() throws TraciException {
        return as(Number.class).doubleValue();
    }

    public String text() throws TraciException {
        return as(String.class);
    }

    /** The length of a string list or compound. */
    public int size() throws TraciException {
        return as(List.class).size();
    }

    public Value item(int index) throws TraciException {
        if (index >= size()) {
            throw new TraciException("SUMO sent " + this + ", which has no item " + index);
        }
        return (Value) as(List.class).get(index);
    }

    public List<String> texts() throws TraciException {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            texts.add(item(i).text());
        }
        return texts;
    }

    private <T> T as(Class<T> type) throws TraciException {
        if (!type.isInstance(content)) {
            throw new TraciException("SUMO sent " + this + " in place of a " + type.getSimpleName());
        }
        return type.cast(content);
    }

    @Override
    public String toString() {
        return content.toString();
    }
}
