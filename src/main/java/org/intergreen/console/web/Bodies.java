package org.intergreen.console.web;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads request bodies strictly, so that a misspelt or doubled field is never silently passed over. */
@Singleton
class Bodies implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        mapper.enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                // NaN is let through, to be refused by the weight's name.
                .enable(
                        JsonParser.Feature.STRICT_DUPLICATE_DETECTION,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS.mappedFeature());
    }

    /** Names the place and the cause. Jackson's own message would quote the body, which may hold a password. */
    static String complaint(JsonProcessingException failure) {
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return "there is no field " + place(unknown) + ": choose from "
                    + unknown.getKnownPropertyIds().stream()
                            .map(String::valueOf)
                            .sorted()
                            .collect(Collectors.joining(", "));
        }
        if (failure instanceof MismatchedInputException mismatch
                && !mismatch.getPath().isEmpty()) {
            return place(mismatch) + " must be " + kind(mismatch.getTargetType());
        }
        JsonLocation at = failure.getLocation();
        String cause = String.valueOf(failure.getOriginalMessage());
        return (cause.startsWith("Duplicate field")
                        ? "the body gives a field twice"
                        : "the body is not one valid JSON object")
                + (at == null ? "" : ", at line " + at.getLineNr() + ", column " + at.getColumnNr());
    }

    private static String place(JsonMappingException failure) {
        return failure.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    private static String kind(@Nullable Class<?> type) {
        return switch (type == null ? "" : type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "double" -> "a number, with a point for decimals";
            case "int", "integer", "long" -> "a whole number";
            case "boolean" -> "true or false";
            case "string" -> "a text";
            case "list", "arraylist" -> "a list";
            default -> "an object";
        };
    }
}
