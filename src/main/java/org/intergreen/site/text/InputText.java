package org.intergreen.site.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.intergreen.site.BadInputException;

/** Turns a file into text. An encoding is taken from what the file marks, and a code page is never guessed. */
public final class InputText {
    public static final int MAX_BYTES = 4 << 20;

    private InputText() {}

    public static String read(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return decode(file.toString(), in.readNBytes(MAX_BYTES + 1));
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to read it", e);
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    public static String decode(String fileName, byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(
                    fileName + ": larger than the " + (MAX_BYTES >> 20) + " MB that such a file may be");
        }
        Charset charset = charsetOf(bytes);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(in, out, true);
        String text = out.flip().toString();
        if (result.isError()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s:%d: byte 0x%02X is not valid %s: the file is damaged or saved in a legacy code page such as"
                            + " Windows-1252 (\"ANSI\"); save it with the encoding UTF-8",
                    fileName,
                    (text + ".").lines().count(),
                    in.get(),
                    charset.name()));
        }
        return text;
    }

    /** By the byte-order mark or, without one, by the zero bytes of an ASCII first character, as YAML prescribes. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return StandardCharsets.UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
