package org.intergreen.sumo.scenario;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Point;

/** An XML element that knows where it stands, and reads its attributes in SUMO's notations. */
record Element(Path file, int line, String name, Map<String, String> attributes, List<Element> children) {
    /** The attribute under which an element's own text is kept. */
    static final String TEXT = "#text";

    private static final int[] SECONDS_PER_CLOCK_FIELD = {1, 60, 3600, 86_400};

    String place() {
        return file + ":" + line;
    }

    BadInputException error(String cause) {
        return new BadInputException(place() + ": " + cause);
    }

    List<Element> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    boolean has(String key) {
        return attributes.containsKey(key);
    }

    String text(String key) {
        String value = attributes.get(key);
        if (value == null) {
            throw error("<" + name + "> has no " + key);
        }
        return value;
    }

    String text(String key, String fallback) {
        return attributes.getOrDefault(key, fallback);
    }

    List<String> words(String key) {
        String value = text(key, "").strip();
        return value.isEmpty() ? List.of() : List.of(value.split("\\s+"));
    }

    double number(String key) {
        return parse(key, text(key));
    }

    int integer(String key) {
        return parseInteger(key, text(key));
    }

    int integer(String key, int fallback) {
        return has(key) ? integer(key) : fallback;
    }

    List<Integer> integers(String key) {
        return words(key).stream().map(word -> parseInteger(key, word)).toList();
    }

    /** Seconds, written as a number, as h:m:s or as d:h:m:s. */
    double seconds(String key) {
        String[] fields = text(key).split(":", -1);
        if (fields.length == 2 || fields.length > SECONDS_PER_CLOCK_FIELD.length) {
            throw error(key + " of <" + name + "> is '" + text(key) + "', not seconds, h:m:s or d:h:m:s");
        }
        double seconds = 0;
        for (int i = 0; i < fields.length; i++) {
            seconds += parse(key, fields[fields.length - 1 - i]) * SECONDS_PER_CLOCK_FIELD[i];
        }
        return seconds;
    }

    /** Empty if the attribute is missing or negative, which is how SUMO writes "not set". */
    OptionalDouble optionalSeconds(String key) {
        return has(key) && seconds(key) >= 0 ? OptionalDouble.of(seconds(key)) : OptionalDouble.empty();
    }

    List<Point> shape(String key) {
        List<Point> points = new ArrayList<>();
        for (String word : words(key)) {
            String[] coordinates = word.split(",", -1);
            if (coordinates.length < 2) {
                throw error(key + " of <" + name + "> holds '" + word + "', not x,y");
            }
            points.add(new Point(parse(key, coordinates[0]), parse(key, coordinates[1])));
        }
        return List.copyOf(points);
    }

    /** A file that this element names, relative to the file that it stands in. */
    Path resolve(String fileName) {
        try {
            return file.resolveSibling(fileName).normalize();
        } catch (InvalidPathException e) {
            throw error("'" + fileName + "' is not a file name");
        }
    }

    private int parseInteger(String key, String value) {
        try {
            return Integer.parseInt(value.strip());
        } catch (NumberFormatException e) {
            throw error(key + " of <" + name + "> holds '" + value + "', not a whole number");
        }
    }

    private double parse(String key, String value) {
        try {
            double number = new BigDecimal(value.strip()).doubleValue();
            if (Double.isInfinite(number)) {
                throw error(key + " of <" + name + "> holds '" + value + "', which is too large");
            }
            return number;
        } catch (NumberFormatException e) {
            throw error(key + " of <" + name + "> holds '" + value + "', not a number");
        }
    }
}
