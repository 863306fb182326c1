package org.intergreen.audit;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.intergreen.site.BadInputException;
import org.intergreen.site.text.TextReader;

/** A log as text, whatever its compression and encoding. It can be read more than once, and never all at once. */
final class LogFile {
    static final long MAX_SIZE = 4L << 30;
    static final int MAX_ENTRY_CHARS = 1 << 20;
    private static final int BUFFER = 1 << 16;
    private static final char MARK = '\uFEFF';

    private final Path path;
    private final String head;

    LogFile(Path path) {
        this.path = path;
        if (!Files.isRegularFile(path)) {
            throw problem(Files.exists(path) ? "this is a folder or a pipe; give the log as a file" : "no such file");
        }
        StringBuilder start = new StringBuilder();
        try (Reader in = open()) {
            if (Files.size(path) > MAX_SIZE) {
                throw tooLarge();
            }
            char[] buffer = new char[BUFFER];
            for (int count = 0; count >= 0 && start.length() < BUFFER; count = in.read(buffer)) {
                start.append(buffer, 0, count);
                if (start.indexOf("\0") >= 0 || start.indexOf("PAR1") == 0) {
                    throw problem("this is not text; save a Parquet file or a controller's binary log as CSV first");
                }
            }
        } catch (IOException e) {
            throw unreadable(e);
        }
        head = start.toString();
    }

    String name() {
        return path.toString();
    }

    /** The start of the text, which may end in the middle of a line. */
    String head() {
        return head;
    }

    Text open() throws IOException {
        return new Text(new TextReader(name(), bytes()));
    }

    BadInputException problem(String cause) {
        return new BadInputException(path + ": " + cause);
    }

    BadInputException problem(long line, String cause) {
        return new BadInputException(path + ":" + line + ": " + cause);
    }

    BadInputException unreadable(IOException e) {
        if (e instanceof AccessDeniedException) {
            return problem("no permission to read it");
        }
        return problem(e instanceof EOFException ? "the gzip file is cut short" : "cannot be read: " + e.getMessage());
    }

    /** A piece of the log, made safe to print. */
    static String quoted(String text) {
        String shown = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    private BadInputException tooLarge() {
        return problem("larger than the " + (MAX_SIZE >> 30) + " GB that a log may be; export a shorter period");
    }

    private InputStream bytes() throws IOException {
        InputStream raw = new BufferedInputStream(Files.newInputStream(path), BUFFER);
        try {
            raw.mark(2);
            boolean gzip = (raw.read() | raw.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            raw.reset();
            return gzip ? new GZIPInputStream(raw, BUFFER) : raw;
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** Stops a parser from gathering an endless row or element, and drops the byte-order marks of joined files. */
    final class Text extends Reader {
        private final Reader in;
        private long chars;
        private long entryStart;
        private long line = 1;

        private Text(Reader in) {
            this.in = in;
        }

        void entryEnded(long atLine) {
            entryStart = chars;
            line = atLine;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            if (count <= 0) {
                return count;
            }
            chars += count;
            if (chars > MAX_SIZE) {
                throw tooLarge();
            }
            if (chars - entryStart > MAX_ENTRY_CHARS) {
                throw problem(line, "an entry runs on for over " + (MAX_ENTRY_CHARS >> 20) + " MB; is a quote open?");
            }
            int kept = 0;
            for (int i = offset; i < offset + count; i++) {
                if (buffer[i] != MARK) {
                    buffer[offset + kept++] = buffer[i];
                }
            }
            return kept > 0 ? kept : read(buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
