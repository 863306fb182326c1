package org.intergreen.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intergreen.site.BadInputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModbusSectionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            baud: 115200                   | baud: 115.200                                 | must be a whole number
            parity: even                   | parity: evn                                   | even
            unit: 1                        | unit: 0                                       | from 1 to 247
            run: {table: coils, address: 0 | run: {table: coils, address: 2                | address 2 in coils, which line
            run: {table: coils, address: 0 | run: {table: coils, address: 0, inverted: yes | cannot be inverted
            run: {table: coils, address: 0 | run: {table: coils, address: 0, bit: 3        | single bits
            run: {table: coils, address: 0 | run: {table: holding-registers, address: 9    | same table
            run: {table: coils,            | run: {                                        | needs 'table'
            outputs: {table: coils         | outputs: {table: input-registers              | no other table can be written
            address: 1, channels: 64, stride: 3 | address: 1, channels: 64, stride: 2      | two lamps
            address: 264                   | address: 0xFFF0                               | past the last address
            address: 264                   | address: 263                                  | already uses
            address: 264                   | address: 400001                               | from 0 to 65535
            feedback: {table: discrete-inputs, address: 8 | feedback: {table: coils, address: 800 | must be inputs
            timeMs: 1000                   | timeMs: 500                                   | from 1000 to 2000
            unitMs: 1                      | unitMs: 300                                   | no multiple
            {register: 1, value: 1}        | {register: 0, value: 1}                       | already uses
            """)
    void aBadMapIsRefusedOnceWithItsPlaceAndCause(String sound, String bad, String cause, @TempDir Path folder)
            throws IOException {
        String generic = Files.readString(Path.of("firmware-profiles/generic-modbus.yaml"));
        assertThat(generic).containsOnlyOnce(sound);
        Path file = Files.writeString(folder.resolve("mine.yaml"), generic.replace(sound, bad));

        assertThatThrownBy(() -> Profiles.load(file.toString()))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(".*mine\\.yaml:\\d+: .*")
                .hasMessageContaining(cause);
    }
}
