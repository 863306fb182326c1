package org.intergreen.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({"-0.04, 0.0", "-0.05, -0.1", "0.05, 0.1", "12345678, 12345678.0", ", -"})
    void aFigureIsRoundedAndZeroHasNoSign(Double value, String text) {
        assertThat(Text.fixed(value, 1)).isEqualTo(text);
    }
}
