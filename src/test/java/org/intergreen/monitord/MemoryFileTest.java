package org.intergreen.monitord;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32;
import org.intergreen.monitor.Violation;
import org.intergreen.site.BadInputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryFileTest {
    private static final Violation FAULT =
            new Violation(Violation.Rule.CONFLICT, 1234, List.of("Grenåvej", "a=b"), "both\ngreen");
    private static final Memory LATCHED = new Memory(OperatingMode.CABINET, "SNMP here", FAULT, null);

    private Path file;

    @BeforeEach
    void place(@TempDir Path folder) {
        file = folder.resolve("memory");
    }

    @Test
    void itComesBackWholeAndNeverNeedsMoreSpace() throws IOException {
        assertThat(reopened()).isEqualTo(Memory.NEW);
        long size = Files.size(file);
        write(LATCHED);
        assertThat(reopened()).isEqualTo(LATCHED);

        String wide = "€".repeat(5000);
        Violation huge = new Violation(Violation.Rule.YELLOW, 0, Collections.nCopies(64, wide), wide);
        write(new Memory(OperatingMode.HIL, wide, huge, huge));
        assertThat(reopened().fault().rule()).isEqualTo(Violation.Rule.YELLOW);
        assertThat(file).hasSize(size);
    }

    @Test
    void versionOneOpens() throws IOException {
        slots(
                "version=1\nserial=4\nmode=CABINET\ncabinet=x\nreal.rule=CONFLICT\nreal.timeMs=5\nreal.detail=d\nreal.group.0=g\n");
        assertThat(reopened())
                .isEqualTo(new Memory(
                        OperatingMode.CABINET,
                        "x",
                        new Violation(Violation.Rule.CONFLICT, 5, List.of("g"), "d"),
                        null));
    }

    @Test
    void aNewerVersionIsRefusedAndLeftAlone() throws IOException {
        byte[] before = slots("version=2\n");
        assertThatThrownBy(this::reopened).isInstanceOf(BadInputException.class).hasMessageContaining("version 2");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aWriteTornAnywhereNeverLosesAFault() throws IOException {
        write(LATCHED.withFault(null));
        byte[] before = Files.readAllBytes(file);
        write(LATCHED);
        byte[] after = Files.readAllBytes(file);
        int torn = 0;
        for (int cut = 0; cut < after.length; cut++) {
            if (before[cut] != after[cut] && torn++ % 10 == 0) {
                byte[] mixed = before.clone();
                System.arraycopy(after, 0, mixed, 0, cut + 1);
                Files.write(file, mixed);
                assertThat(reopened().fault()).isNotNull();
                assertThat(reopened().mode()).isEqualTo(OperatingMode.CABINET);
            }
        }
        assertThat(torn).isGreaterThan(50);
    }

    @Test
    void withNothingReadableItIsShadowAndLatchedUntilReset() throws IOException {
        Files.writeString(file, "rubbish");
        assertThat(reopened().mode()).isEqualTo(OperatingMode.SHADOW);
        assertThat(reopened().fault().detail()).contains("was damaged");
        write(Memory.NEW);
        assertThat(reopened()).isEqualTo(Memory.NEW);
    }

    @Test
    void aFaultThatTheDiskRefusesIsAWarningUntilItIsStored() {
        List<Memory> stored = Collections.synchronizedList(new ArrayList<>());
        AtomicBoolean full = new AtomicBoolean(true);
        try (Keeper keeper = new Keeper(Memory.NEW, memory -> {
            if (full.get()) {
                throw new IOException("No space left on device");
            }
            stored.add(memory);
        })) {
            keeper.latch(FAULT);
            keeper.flush();
            assertThat(keeper.warning()).contains("No space left");
            assertThatThrownBy(() -> keeper.enter(OperatingMode.CABINET)).isInstanceOf(IOException.class);
            full.set(false);
            keeper.flush();
            assertThat(keeper.warning()).isEmpty();
            assertThat(stored).containsExactly(Memory.NEW.withFault(FAULT));
        }
    }

    @Test
    void damageToEitherSlotDoesNotBringBackAModeThatWasLeft() throws IOException {
        write(LATCHED);
        write(LATCHED.withMode(OperatingMode.SHADOW));
        byte[] sound = Files.readAllBytes(file);
        for (int slot = 0; slot < 2; slot++) {
            byte[] damaged = sound.clone();
            damaged[slot * MemoryFile.SLOT_BYTES + 100] ^= 1;
            Files.write(file, damaged);
            assertThat(reopened().mode()).isEqualTo(OperatingMode.SHADOW);
        }
    }

    @Test
    void aRefusedModeThatReachedTheDiskAnywayIsTakenBack() {
        AtomicReference<Memory> onDisk = new AtomicReference<>(Memory.NEW);
        try (Keeper keeper = new Keeper(Memory.NEW, memory -> {
            onDisk.set(memory);
            if (memory.mode() == OperatingMode.CABINET) {
                throw new IOException("the sync failed");
            }
        })) {
            assertThatThrownBy(() -> keeper.enter(OperatingMode.CABINET)).isInstanceOf(IOException.class);
            assertThat(onDisk).hasValue(Memory.NEW);
        }
    }

    @Test
    void aDeadDiskDoesNotKeepTheCabinetUnderControl() throws IOException {
        try (Keeper keeper = new Keeper(LATCHED, memory -> {
            throw new IOException("Read-only file system");
        })) {
            keeper.enter(OperatingMode.SHADOW);
            assertThat(keeper.memory()).isEqualTo(LATCHED.withMode(OperatingMode.SHADOW));
            assertThat(keeper.warning()).contains("mode", "Read-only");
        }
    }

    @Test
    void theKeeperOutlivesAnUncheckedException() {
        try (Keeper keeper = new Keeper(Memory.NEW, memory -> {
            throw new IllegalStateException("a bug");
        })) {
            keeper.latch(FAULT);
            keeper.flush();
            assertThat(keeper.warning()).contains("a bug");
        }
    }

    private byte[] slots(String properties) throws IOException {
        String body = properties + "\n".repeat(MemoryFile.SLOT_BYTES - 9 - properties.length());
        CRC32 crc = new CRC32();
        crc.update(body.getBytes(StandardCharsets.UTF_8));
        Files.writeString(file, (String.format(Locale.ROOT, "%08x\n", crc.getValue()) + body).repeat(2));
        return Files.readAllBytes(file);
    }

    private void write(Memory memory) throws IOException {
        try (MemoryFile open = MemoryFile.open(file, OperatingMode.SHADOW)) {
            open.write(memory);
        }
    }

    private Memory reopened() throws IOException {
        try (MemoryFile open = MemoryFile.open(file, OperatingMode.SHADOW)) {
            return open.stored();
        }
    }
}
