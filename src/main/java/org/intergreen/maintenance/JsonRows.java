package org.intergreen.maintenance;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.intergreen.store.Database;

/** A query's first rows as text, with one JSON object to a line. */
final class JsonRows {
    private static final int MAX_ROWS = 2000;
    private static final JsonFactory JSON = new JsonFactory();

    private JsonRows() {}

    /** {@code selection} is what follows SELECT, and every text goes through {@code redaction}. */
    static String of(Database database, String selection, UnaryOperator<String> redaction) {
        List<String> lines = database.read(
                sql -> sql.query("SELECT " + selection + " LIMIT " + MAX_ROWS, row -> line(row, redaction)));
        return String.join("", lines);
    }

    private static String line(ResultSet row, UnaryOperator<String> redaction) throws SQLException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
                json.writeFieldName(row.getMetaData().getColumnLabel(column));
                Object value = row.getObject(column);
                if (value == null) {
                    json.writeNull();
                } else if (value instanceof Number) {
                    json.writeNumber(value.toString());
                } else {
                    json.writeString(redaction.apply(value.toString()));
                }
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }
}
