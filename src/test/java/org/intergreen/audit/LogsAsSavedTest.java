package org.intergreen.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intergreen.audit.Logs.FOUR_WAY;
import static org.intergreen.audit.Logs.HEADER;
import static org.intergreen.audit.Logs.USUAL;
import static org.intergreen.audit.Logs.csv;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.intergreen.audit.AuditOptions.DateOrder;
import org.intergreen.site.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogsAsSavedTest {
    private static final String CLEAN = csv(Logs.withShortYellow());

    @TempDir
    Path folder;

    private static void assertReadRight(Report report) {
        assertThat(Logs.found(report)).containsExactly("YELLOW east");
        assertThat(report.findings().get(0).time()).startsWith("2026-01-15 07:31:16.3");
        assertThat(report.coverage().changes()).isEqualTo(34);
    }

    private Report audit(String text) {
        return Logs.audit(folder, FOUR_WAY, text, USUAL);
    }

    private void assertRefused(String text, String... words) {
        assertThatThrownBy(() -> audit(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
            SignalID,Timestamp,EventCode,EventParam @ yyyy-MM-dd HH:mm:ss.SSSSSSS @ 7,%s,%d,%d
            PARAMETER;event id;Time Stamp           @ dd.MM.yyyy HH:mm:ss,S       @ %3$d,0;%2$d;%1$s
            "Date","Time","Event Type","Parameter"  @ M/d/yyyy'","'h:mm:ss.S a    @ "%s","%d","%d"
            ,TimeStamp,EventId,Parameter            @ yyyy-MM-dd'T'HH:mm:ss.S'Z'  @ 0,%s,%d.0,%d.0
            Main St at 5th                          @ dd/MM/yyyy HH:mm:ss.S       @ %s, %d, %d
            1/15/2026 07:30:00.0,,Intersection,601  @ M/d/yyyy HH:mm:ss.S         @ %s,%d,%d
            ~~                                      @ d-MMM-yyyy HH:mm:ss.S       @ A7|%s|%d|%d
            ~~                                      @ yyyy/MM/dd HH:mm:ss.SS      @ %s,101,%d,%d
            ~~                                      @ yyyy-MM-dd,HH:mm:ss.S       @ %s,%d,%d,101
            """)
    void layoutsAndStampsInCommonUseReadAlike(String header, String stamp, String layout) {
        assertReadRight(audit(csv(Logs.withShortYellow(), header + "\n", stamp, layout)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void encodingsTitlesAndLineEndsDoNotMatter(String charset) {
        String text = (charset.startsWith("UTF") ? "\uFEFF" : "") + "Grenåvej\n\n" + CLEAN + ",,,\n(85 rows)\n";
        byte[] bytes = text.replace("\n", "\r\n").replace(',', '\t').getBytes(Charset.forName(charset));

        assertReadRight(Logs.audit(folder, FOUR_WAY, bytes, USUAL));
    }

    @Test
    void aGzipFileIsReadUnlessItIsCutShort() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        assertReadRight(Logs.audit(folder, FOUR_WAY, bytes.toByteArray(), USUAL));
        assertThatThrownBy(() -> Logs.audit(folder, FOUR_WAY, Arrays.copyOf(bytes.toByteArray(), 200), USUAL))
                .hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            mm:ss.S               @ has lost its date
            M/d/yyyy H:mm         @ has lost its seconds
            yyyy-MM-dd HH:mm:ss   @ no time stamp has tenths
            yyyy-MM-dd HH:mm:ss.0 @ no time stamp has tenths
            01/05/yyyy HH:mm:ss.S @ --dates dmy
            dd/MM/yy HH:mm:ss.S   @ --dates dmy
            yyyy-02-30 HH:mm:ss.S @ does not exist
            46037.3125            @ no time stamp has tenths
            """)
    void anAmbiguousOrTruncatedStampIsRefusedWithItsCause(String stamp, String cause) {
        assertRefused(csv(Logs.withShortYellow(), HEADER, stamp, "%s,101,%d,%d"), cause);
    }

    @Test
    void optionsSettleWhatTheFileLeavesOpen() {
        String text = csv(Logs.withShortYellow(), "", "dd/MM/yy HH:mm:ss.S", "x,%3$d,%2$d,%1$s,7");
        List<String> columns = List.of("other", "parameter", "event", "time", "device");
        String twoDevices = text + text.replace(",7\n", ",8\n").replace("x,2,9,", "x,2,1,");

        assertReadRight(Logs.audit(
                folder,
                FOUR_WAY,
                twoDevices,
                new AuditOptions("007", null, 600_000, DateOrder.DMY, null, null, columns, false)));
    }

    @Test
    void aWrongTimeComesWithAHintAtPollingUnlessTheStepIsGiven() {
        assertThat(audit(CLEAN).notes()).anyMatch(note -> note.contains("--step"));
        assertThat(audit(csv(Logs.cycles(Logs.START, 3))).notes()).noneMatch(note -> note.contains("--step"));
        AuditOptions stated = new AuditOptions(null, 100L, 600_000, null, null, null, List.of(), false);
        assertThat(Logs.audit(folder, FOUR_WAY, CLEAN, stated).notes()).noneMatch(note -> note.contains("--step"));
    }

    @Test
    void numbersAndOffsetsAreTimesToo() {
        long ms = new Stamps(null, false).read("2026-01-15 07:31:16.3");
        for (String stamp : List.of("46037.31338310", "1768462276,3", "1768462276300")) {
            assertThat(new Stamps(null, false).read(stamp)).as(stamp).isEqualTo(ms);
        }
        Stamps zoned = new Stamps(null, false);
        assertThat(zoned.read("2026-10-25T02:59:59.9+02:00") + 100).isEqualTo(zoned.read("2026-10-25T02:00:00+01:00"));
    }

    @Test
    void damageIsRefusedWithItsLine() {
        assertRefused(CLEAN + "2026-01-15 07:40:00.1,102,1,2\n", "'101', '102'", "--device");
        assertRefused(CLEAN + "2026-01-15 07:40:00.1,101,1", "log:87:", "cut short");
        assertRefused(CLEAN + "2026-01-15 07:40:00.1,101,x,2\n", "log:87:", "'x'");
        assertRefused(CLEAN + "2026-01-15 07:40:00.1\n" + CLEAN, "log:87:", "missing");
        assertRefused(CLEAN + "####,101,1,2\n", "log:87:", "not a date");
        assertRefused(CLEAN + "\"open\n" + CLEAN, "log:87:", "never closed");
        assertRefused(CLEAN + "x".repeat(2 << 20), "log:87:", "1 MB");
        assertRefused(CLEAN.replaceAll("(?m),\\w+$", ""), "log:1:", "parameter", "--columns");
        assertRefused(HEADER, "no event");
        assertRefused(" \n", "empty");
        assertRefused("name: four-way\n", "neither");
    }
}
