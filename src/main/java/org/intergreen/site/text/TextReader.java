package org.intergreen.site.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.intergreen.site.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream of any length in fixed memory, without its byte-order mark. Unmarked bytes are UTF-8, or Windows-1252
 * if the first that are beyond ASCII are no UTF-8. Reading throws {@link BadInputException}, with the line, where the
 * bytes are neither.
 */
public final class TextReader extends Reader {
    public static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private static final int BUFFER = 16_384;
    private static final int ZIP = 0x504B0304;
    private static final int OLD_OFFICE = 0xD0CF11E0;

    private final String fileName;
    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private @Nullable WesternText western;
    private boolean onlyAscii = true;
    private boolean atStart = true;
    private boolean ended;
    private long line = 1;
    private char last;

    /** The name is for messages. Closing the reader closes the stream. */
    public TextReader(String fileName, InputStream in) throws IOException {
        this.fileName = fileName;
        this.in = in;
        bytes.put(in.readNBytes(Integer.BYTES)).flip();
        decoder = markedCharset().newDecoder();
    }

    /** The encoding, as far as the text has been read. */
    public Charset charset() {
        return decoder.charset();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        while (length > 0 && !chars.hasRemaining()) {
            if (!decodeMore()) {
                return -1;
            }
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    /** False at the end. The text before a bad byte is handed over first. */
    private boolean decodeMore() throws IOException {
        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        chars.flip();
        if (chars.hasRemaining()) {
            inspect();
        } else if (result.isError()) {
            changeToCodePage();
        } else if (ended) {
            return false;
        } else {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(0, count)).flip();
        }
        return true;
    }

    private void inspect() {
        char[] text = chars.array();
        for (int i = 0; i < chars.limit(); i++) {
            char c = text[i];
            if (western != null && !western.accepts(c)) {
                throw unknownCodePage();
            }
            atStart &= c == '\uFEFF';
            if (atStart) {
                chars.position(i + 1);
            }
            onlyAscii &= c < 0x80;
            line += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
            last = c;
        }
    }

    private void changeToCodePage() {
        if (western != null) {
            throw unknownCodePage();
        }
        if (!onlyAscii || !charset().equals(StandardCharsets.UTF_8)) {
            throw new BadInputException(
                    fileName + ":" + line + ": the file begins as " + charset().name()
                            + " but does not go on so: it is cut short, damaged, or has text pasted in from a code page such as"
                            + " Windows-1252 (\"ANSI\"); retype that line and save it with the encoding UTF-8");
        }
        decoder = CODE_PAGE.newDecoder();
        western = new WesternText();
        western.accepts(last);
    }

    private BadInputException unknownCodePage() {
        return new BadInputException(
                fileName + ":" + line + ": the file is not UTF-8, and its letters do not show which"
                        + " code page (\"ANSI\", DOS or Macintosh) it is in; save it with the encoding UTF-8");
    }

    /** By the byte-order mark or, without one, by the zero bytes of an ASCII first character, as YAML prescribes. */
    private Charset markedCharset() {
        if (bytes.remaining() < Short.BYTES) {
            return StandardCharsets.UTF_8;
        }
        if (bytes.remaining() == Integer.BYTES) {
            int head = bytes.getInt(0);
            if (head == ZIP || head == OLD_OFFICE) {
                throw new BadInputException(
                        fileName + ": this is a workbook, document or archive; save it as CSV or plain text");
            }
            if (head >>> 16 == 0 || (head & 0xFFFF) == 0) {
                return Charset.forName(head >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
            }
        }
        if (bytes.getChar(0) == 0xFEFF || bytes.get(0) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes.getChar(0) == 0xFFFE || bytes.get(1) == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
