package org.intergreen.hil;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.intergreen.cabinet.WireTrace;
import org.intergreen.site.Credentials;
import org.intergreen.site.text.Words;

/** A case's wire trace, which is saved on closing with any secret masked. */
final class WireLog implements AutoCloseable {
    private final Path file;
    private final List<String> secrets;
    private final List<String> lines = new ArrayList<>();
    private final List<Long> timesMs = new ArrayList<>();

    WireLog(Path results, Credentials login) {
        file = results.resolve("wire.log");
        secrets = Stream.of(login.community(), login.authPassword(), login.privPassword())
                .filter(secret -> !secret.isEmpty())
                .toList();
    }

    void add(long timeMs, String kind, String text) {
        timesMs.add(timeMs);
        lines.add(kind + " " + text);
    }

    WireTrace listener(LongSupplier clockMs) {
        return (event, text) -> add(clockMs.getAsLong(), Words.keyword(event), text);
    }

    List<String> lines() {
        return Collections.unmodifiableList(lines);
    }

    @Override
    public void close() throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i);
                for (String secret : secrets) {
                    line = line.replace(secret, "***");
                }
                out.write(timesMs.get(i) + " " + line + "\n");
            }
        }
    }
}
