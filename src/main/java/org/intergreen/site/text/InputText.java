package org.intergreen.site.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.intergreen.site.BadInputException;

/** Reads the whole of a small file that a person saved. {@link TextReader} decodes it, and streams large ones. */
public final class InputText {
    public static final int MAX_BYTES = 4 << 20;

    /** A file's text, and whether its letters beyond ASCII rest on a judgement that it is Windows-1252. */
    public record Decoded(String text, boolean inCodePage) {}

    private InputText() {}

    public static String read(Path file) {
        return load(file).text();
    }

    public static Decoded load(Path file) {
        Path stored = FileNames.asStored(file);
        if (Files.isDirectory(stored)) {
            throw new BadInputException(file + ": this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(stored)) {
            return decoded(file.toString(), in.readNBytes(MAX_BYTES + 1));
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to read it", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    public static String decode(String fileName, byte[] bytes) {
        return decoded(fileName, bytes).text();
    }

    private static Decoded decoded(String fileName, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(
                    fileName + ": larger than the " + (MAX_BYTES >> 20) + " MB that such a file may be");
        }
        try (TextReader reader = new TextReader(fileName, new ByteArrayInputStream(bytes))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return new Decoded(text.toString(), reader.charset().equals(TextReader.CODE_PAGE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
