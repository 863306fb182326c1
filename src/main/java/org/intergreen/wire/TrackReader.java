package org.intergreen.wire;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one datagram of the track feed and holds it to the format. Its messages never quote the sender's text. */
final class TrackReader {
    private static final Pattern SOURCE = Pattern.compile("[A-Za-z0-9._-]{1,32}");
    private static final int MAX_ID_LENGTH = 64;
    private static final int MAX_LANE_LENGTH = 200;
    private static final int MAX_DISTANCE_M = 10_000;
    private static final int MAX_SPEED_MPS = 100;

    /** The largest whole number that every JSON library keeps exactly. */
    private static final long MAX_TIME_MS = (1L << 53) - 1;

    private final JsonParser json;
    private String place = "";

    TrackReader(JsonParser json) {
        this.json = json;
    }

    TrackPart part() throws IOException, MalformedDatagramException {
        require(json.nextToken() == JsonToken.START_OBJECT, "not a JSON object");
        Long version = null;
        String source = null;
        Long timeMs = null;
        Long part = null;
        Long parts = null;
        List<Track> objects = null;
        while (nextField()) {
            switch (json.currentName()) {
                case "version" -> {
                    version = whole(0, Integer.MAX_VALUE);
                    require(version == TrackCodec.VERSION, "version " + version + " is not supported");
                }
                case "source" -> source = source();
                case "timeMs" -> timeMs = whole(0, MAX_TIME_MS);
                case "part" -> part = whole(1, TrackCodec.MAX_PARTS);
                case "parts" -> parts = whole(1, TrackCodec.MAX_PARTS);
                case "objects" -> objects = objects();
                default -> json.skipChildren();
            }
        }
        require(json.nextToken() == null, "text follows the JSON object");
        present(version, "version");
        boolean split = part != null || parts != null;
        int number = split ? present(part, "part").intValue() : 1;
        int count = split ? present(parts, "parts").intValue() : 1;
        require(number <= count, "part " + number + " of only " + count);
        return new TrackPart(
                present(source, "source"), present(timeMs, "timeMs"), number, count, present(objects, "objects"));
    }

    private List<Track> objects() throws IOException, MalformedDatagramException {
        require(json.hasToken(JsonToken.START_ARRAY), "objects must be a list");
        List<Track> objects = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            place = "object " + (objects.size() + 1) + ": ";
            objects.add(object());
        }
        place = "";
        return objects;
    }

    private Track object() throws IOException, MalformedDatagramException {
        require(json.hasToken(JsonToken.START_OBJECT), "not a JSON object");
        String id = null;
        String lane = null;
        Double distanceM = null;
        Double speedMps = null;
        RoadUser roadUser = null;
        while (nextField()) {
            switch (json.currentName()) {
                case "id" -> id = text(MAX_ID_LENGTH);
                case "lane" -> lane = text(MAX_LANE_LENGTH);
                case "distanceM" -> distanceM = number(MAX_DISTANCE_M);
                case "speedMps" -> speedMps = number(MAX_SPEED_MPS);
                case "class" -> roadUser = roadUser();
                default -> json.skipChildren();
            }
        }
        return new Track(
                present(id, "id"),
                present(lane, "lane"),
                present(distanceM, "distanceM"),
                present(speedMps, "speedMps"),
                present(roadUser, "class"));
    }

    /** Moves to the next field's value, if there is one. */
    private boolean nextField() throws IOException {
        return json.nextToken() == JsonToken.FIELD_NAME && json.nextToken() != null;
    }

    private String source() throws IOException, MalformedDatagramException {
        require(
                json.hasToken(JsonToken.VALUE_STRING)
                        && SOURCE.matcher(json.getText()).matches(),
                "source must be 1 to 32 of A-Z, a-z, 0-9, '.', '_' and '-'");
        return json.getText();
    }

    private RoadUser roadUser() throws IOException, MalformedDatagramException {
        for (RoadUser roadUser : RoadUser.values()) {
            if (TrackCodec.className(roadUser).equals(json.getText())) {
                return roadUser;
            }
        }
        throw new MalformedDatagramException(place + "class must be car, bus, lorry, bicycle or pedestrian");
    }

    private String text(int maxLength) throws IOException, MalformedDatagramException {
        String text = json.hasToken(JsonToken.VALUE_STRING) ? json.getText() : "";
        require(
                !text.isEmpty() && text.length() <= maxLength && text.chars().noneMatch(Character::isISOControl),
                json.currentName() + " must be a string of 1 to " + maxLength + " printable characters");
        return text;
    }

    private long whole(long least, long most) throws IOException, MalformedDatagramException {
        require(
                json.hasToken(JsonToken.VALUE_NUMBER_INT)
                        && json.getNumberType() != JsonParser.NumberType.BIG_INTEGER
                        && json.getLongValue() >= least
                        && json.getLongValue() <= most,
                json.currentName() + " must be a whole number from " + least + " to " + most);
        return json.getLongValue();
    }

    private double number(int most) throws IOException, MalformedDatagramException {
        require(
                json.currentToken().isNumeric() && Math.abs(json.getDoubleValue()) <= most,
                json.currentName() + " must be a number from -" + most + " to " + most);
        return json.getDoubleValue();
    }

    private <T> T present(@Nullable T value, String name) throws MalformedDatagramException {
        if (value == null) {
            throw new MalformedDatagramException(place + name + " is missing");
        }
        return value;
    }

    private void require(boolean holds, String otherwise) throws MalformedDatagramException {
        if (!holds) {
            throw new MalformedDatagramException(place + otherwise);
        }
    }
}
