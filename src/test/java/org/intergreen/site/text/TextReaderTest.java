package org.intergreen.site.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextReaderTest {
    private static String read(InputStream in) throws IOException {
        StringWriter text = new StringWriter();
        try (TextReader reader = new TextReader("log.csv", in)) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    private static InputStream stream(String text, Charset charset) {
        return new ByteArrayInputStream(text.getBytes(charset));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void charactersMayStraddleEveryBuffer(String encoding) throws IOException {
        String text = "1,å€\uD83D\uDEA6\n".repeat(20_000);

        assertThat(read(stream("\uFEFF" + text, Charset.forName(encoding)))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Grenåvej – Sønder Allé", "Größe § 37 „Süd“", "Rue de l’Été", "São João", "å", ""})
    void westernTextIsReadHoweverLateItsFirstLetterComes(String name) throws IOException {
        String text = "1,82,5\r\n".repeat(10_000) + name;

        assertThat(read(stream(text, TextReader.CODE_PAGE))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250, Dvořákova",
        "windows-1250, Łódź",
        "windows-1251, Тверская",
        "windows-1254, Bağdat",
        "IBM850, Grenåvej",
        "IBM850, Köln",
        "x-MacRoman, Grenåvej"
    })
    void anotherCodePageIsRefusedWithItsLine(String encoding, String name) {
        assertThatThrownBy(() -> read(stream("a\r\nb\r\n" + name, Charset.forName(encoding))))
                .hasMessageContainingAll("log.csv:3:", "code page", "save it with the encoding UTF-8");
    }

    @Test
    void aMixedOrCutFileIsRefused() {
        InputStream mixed = new SequenceInputStream(stream("å\n", UTF_8), stream("å\n", TextReader.CODE_PAGE));
        InputStream cut = new ByteArrayInputStream(Arrays.copyOf("\uFEFFabc".getBytes(UTF_16LE), 7));

        assertThatThrownBy(() -> read(mixed)).hasMessageContaining("log.csv:2: the file begins as UTF-8");
        assertThatThrownBy(() -> read(cut)).hasMessageContaining("log.csv:1: the file begins as UTF-16LE");
        assertThatThrownBy(() -> read(stream("PK\u0003\u0004", UTF_8))).hasMessageContaining("workbook");
    }
}
