package org.intergreen.cabinet.ntcip;

import static org.intergreen.wire.NtcipObject.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.site.Phase;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.wire.Ntcip;

/**
 * Compares what a controller is programmed with against the site. Passage and maximum are left out: they matter only
 * while the controller runs by itself.
 */
final class ProgrammingCheck {
    private static final int FREE_SEQUENCE = 1;
    private static final int MOST_PHASES = 255;

    private final Site site;
    private final SnmpSession session;
    private final List<String> differences = new ArrayList<>();

    private ProgrammingCheck(Site site, SnmpSession session) {
        this.site = site;
        this.session = session;
    }

    /** Every reason not to take control; empty if there is none. */
    static List<String> differences(Site site, SnmpSession session) throws CabinetException {
        ProgrammingCheck check = new ProgrammingCheck(site, session);
        check.backupTimer();
        check.phases();
        check.sequences();
        return check.differences;
    }

    private void backupTimer() throws CabinetException {
        if (integer(Instance.scalar(UNIT_BACKUP_TIME)) == 0) {
            differences.add("its backup timer is off (unitBackupTime is 0), so a hold would outlive a dead gateway");
        }
        if (userDefinedBackupTimeS() != 0) {
            differences.add("unitUserDefinedBackupTime is not 0, which turns unitBackupTime off");
        }
    }

    private int userDefinedBackupTimeS() throws CabinetException {
        try {
            return integer(Instance.scalar(UNIT_USER_DEFINED_BACKUP_TIME));
        } catch (SnmpSession.NoSuchObjectException beforeVersion3) {
            return 0;
        }
    }

    private void phases() throws CabinetException {
        int count = Math.min(integer(Instance.scalar(MAX_PHASES)), MOST_PHASES);
        Set<Integer> enabled = new TreeSet<>();
        for (int number = 1; number <= count; number++) {
            Instance ring = Instance.of(PHASE_RING, number);
            Instance options = Instance.of(PHASE_OPTIONS, number);
            Values values = session.get(List.of(ring, options));
            if (values.integer(ring) != 0 && (values.integer(options) & Ntcip.OPTION_ENABLED) != 0) {
                enabled.add(number);
            }
        }
        compare("the phases in use are", enabled, new TreeSet<>(numbers(phase -> true)));
        for (Phase phase : site.phases()) {
            if (enabled.contains(phase.number())) {
                phase(phase);
            }
        }
    }

    private void phase(Phase phase) throws CabinetException {
        int n = phase.number();
        Values row = session.get(Stream.of(
                        PHASE_WALK,
                        PHASE_PEDESTRIAN_CLEAR,
                        PHASE_MINIMUM_GREEN,
                        PHASE_YELLOW_CHANGE,
                        PHASE_RED_CLEAR,
                        PHASE_RING,
                        PHASE_CONCURRENCY)
                .map(column -> Instance.of(column, n))
                .toList());
        seconds(row, Instance.of(PHASE_MINIMUM_GREEN, n), phase.minGreenS(site));
        tenths(row, Instance.of(PHASE_YELLOW_CHANGE, n), phase.yellowDs(site));
        tenths(row, Instance.of(PHASE_RED_CLEAR, n), phase.redClearDs());
        if (phase.pedestrianGroup().isPresent()) {
            SignalGroup crossing = site.group(phase.pedestrianGroup().getAsInt());
            seconds(row, Instance.of(PHASE_WALK, n), Tenths.ceilSeconds(crossing.minGreenDs()));
            seconds(row, Instance.of(PHASE_PEDESTRIAN_CLEAR, n), Tenths.ceilSeconds(crossing.yellowDs()));
        }
        Instance ring = Instance.of(PHASE_RING, n);
        compare(ring.name() + " is", row.integer(ring), phase.ring());
        Instance concurrency = Instance.of(PHASE_CONCURRENCY, n);
        compare(
                concurrency.name() + " is",
                new TreeSet<>(inUse(row.phases(concurrency))),
                new TreeSet<>(numbers(phase::concurrentWith)));
    }

    /** A controller that is told to run free may keep its pattern's sequence or take the first, so both must fit. */
    private void sequences() throws CabinetException {
        Set<Integer> sequences = new TreeSet<>(Set.of(FREE_SEQUENCE));
        int pattern = integer(Instance.scalar(COORD_PATTERN_STATUS));
        if (pattern > Ntcip.PATTERN_STANDBY && pattern < Ntcip.PATTERN_FREE) {
            sequences.add(integer(Instance.of(PATTERN_SEQUENCE_NUMBER, pattern)));
        }
        int ringCount = integer(Instance.scalar(MAX_RINGS));
        for (int sequence : sequences) {
            for (int ring :
                    new TreeSet<>(site.phases().stream().map(Phase::ring).toList())) {
                Instance data = Instance.of(SEQUENCE_DATA, sequence, ring);
                List<Integer> order = ring > ringCount
                        ? List.of()
                        : session.get(List.of(data)).phases(data);
                compare(data.name() + " is", inUse(order), numbers(phase -> phase.ring() == ring));
            }
        }
    }

    /** Controllers commonly go on listing phases that are disabled. */
    private List<Integer> inUse(List<Integer> phases) {
        return phases.stream().filter(numbers(phase -> true)::contains).toList();
    }

    private List<Integer> numbers(Predicate<Phase> test) {
        return site.phases().stream().filter(test).map(Phase::number).toList();
    }

    private void seconds(Values row, Instance time, int expectedS) throws CabinetException {
        compare(time.name() + " is", row.integer(time) + " s", expectedS + " s");
    }

    private void tenths(Values row, Instance time, int expectedDs) throws CabinetException {
        compare(time.name() + " is", Tenths.format(row.integer(time)) + " s", Tenths.format(expectedDs) + " s");
    }

    private <T> void compare(String subject, T found, T expected) {
        if (!found.equals(expected)) {
            differences.add(subject + " " + found + " but the site has " + expected);
        }
    }

    private int integer(Instance instance) throws CabinetException {
        return session.get(List.of(instance)).integer(instance);
    }
}
