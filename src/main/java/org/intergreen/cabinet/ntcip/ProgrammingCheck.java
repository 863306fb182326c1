package org.intergreen.cabinet.ntcip;

import static org.intergreen.wire.NtcipObject.*;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.snmp.Instance;
import org.intergreen.site.Overlap;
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
    /** Commands come once a second. */
    private static final int MIN_BACKUP_S = 2;

    private static final int LONG_BACKUP_S = 60;
    private static final int IGNORE_REMOTE_COMMANDS = 1 << 1;

    /**
     * @param differences every reason not to take control
     * @param warnings what is no reason, but that a technician should know
     * @param pattern the system pattern under which the controller runs free in the site's order
     */
    record Verdict(List<String> differences, List<String> warnings, int pattern, int backupS) {}

    private final Site site;
    private final Facts facts;
    private final List<String> differences = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private ProgrammingCheck(Site site, Facts facts) {
        this.site = site;
        this.facts = facts;
    }

    /** Takes the pattern that runs, or that ran before we set the controller free; 0 for none. */
    static Verdict of(Site site, Facts facts, int pattern) throws CabinetException {
        ProgrammingCheck check = new ProgrammingCheck(site, facts);
        check.differences.addAll(unitFaults(facts));
        check.phases(facts.sequenceOf(pattern));
        int toCommand = check.sequences(pattern);
        for (Overlap overlap : site.wiring().overlaps()) {
            check.overlap(overlap);
        }
        check.channels();
        int backupS = facts.integer(Instance.scalar(UNIT_BACKUP_TIME), 0);
        if (backupS > LONG_BACKUP_S) {
            check.warnings.add("unitBackupTime is " + backupS + " s: a dead gateway's hold would stand that long");
        }
        return new Verdict(List.copyOf(check.differences), List.copyOf(check.warnings), toCommand, backupS);
    }

    /** The reasons not to take control that hold whatever the site. */
    private static List<String> unitFaults(Facts facts) throws CabinetException {
        List<String> faults = new ArrayList<>();
        int backupS = facts.integer(Instance.scalar(UNIT_BACKUP_TIME), -1);
        if (backupS < 0) {
            faults.add("it has no unitBackupTime where the firmware profile expects it; check the profile");
        } else if (backupS == 0) {
            faults.add("its backup timer is off (unitBackupTime is 0), so a hold would outlive a dead gateway");
        } else if (backupS < MIN_BACKUP_S) {
            faults.add("unitBackupTime is " + backupS + " s, which would run out between two commands");
        }
        if (facts.integer(Instance.scalar(UNIT_USER_DEFINED_BACKUP_TIME), 0) != 0) {
            faults.add("unitUserDefinedBackupTime is not 0, which turns unitBackupTime off");
        }
        if ((facts.integer(Instance.scalar(UNIT_CONTROL), 0) & IGNORE_REMOTE_COMMANDS) != 0) {
            faults.add("unitControl tells it to ignore remote commands");
        }
        return faults;
    }

    private void phases(int sequence) throws CabinetException {
        Map<Integer, Integer> enabled = facts.enabledPhases();
        Set<Integer> served = new TreeSet<>();
        facts.rings(sequence).values().forEach(served::addAll);
        compare("the phases in use are", served, new TreeSet<>(numbers(phase -> true)));
        for (Phase phase : site.phases()) {
            Integer ring = enabled.get(phase.number());
            if (ring != null) {
                compare("phaseRing." + phase.number() + " is", ring, phase.ring());
                phase(phase);
            }
        }
        concurrency(site.phases().stream()
                .filter(phase -> enabled.containsKey(phase.number()))
                .toList());
    }

    /** Several rings in which no phase at all may time with another are taken for a firmware that does not say. */
    private void concurrency(List<Phase> phases) throws CabinetException {
        boolean stated = false;
        for (Phase phase : phases) {
            stated |= !facts.phases(Instance.of(PHASE_CONCURRENCY, phase.number()))
                    .isEmpty();
        }
        if (!stated) {
            if (phases.stream()
                    .anyMatch(phase -> !numbers(phase::concurrentWith).isEmpty())) {
                warnings.add("every phaseConcurrency is empty, so the barriers are unchecked");
            }
            return;
        }
        for (Phase phase : phases) {
            Instance concurrency = Instance.of(PHASE_CONCURRENCY, phase.number());
            Set<Integer> concurrent = inUse(facts.phases(concurrency));
            concurrent.remove(phase.number());
            compare(concurrency.name() + " is", concurrent, new TreeSet<>(numbers(phase::concurrentWith)));
        }
    }

    private void phase(Phase phase) throws CabinetException {
        int n = phase.number();
        seconds(facts.timing(PHASE_MINIMUM_GREEN, n), phase.minGreenS(site));
        tenths(facts.timing(PHASE_YELLOW_CHANGE, n), phase.yellowDs(site));
        tenths(facts.timing(PHASE_RED_CLEAR, n), phase.redClearDs());
        if (phase.pedestrianGroup().isPresent()) {
            SignalGroup crossing = site.group(phase.pedestrianGroup().getAsInt());
            seconds(facts.timing(PHASE_WALK, n), Tenths.ceilSeconds(crossing.minGreenDs()));
            seconds(facts.timing(PHASE_PEDESTRIAN_CLEAR, n), Tenths.ceilSeconds(crossing.yellowDs()));
        }
    }

    /** A controller that is set free may keep its pattern's sequence or take the first, so both must fit. */
    private int sequences(int pattern) throws CabinetException {
        int sequence = facts.sequenceOf(pattern);
        List<String> running = orderDifferences(sequence);
        running.forEach(difference -> differences.add(difference + (pattern == 0 ? "" : " (pattern " + pattern + ")")));
        List<String> whenFree = orderDifferences(Facts.FREE_SEQUENCE);
        if (!running.isEmpty() || whenFree.isEmpty()) {
            return Ntcip.PATTERN_FREE;
        }
        // A pattern with no cycle runs free already, and is the way to keep its sequence.
        if (facts.integer(Instance.of(PATTERN_CYCLE_TIME, pattern), 0) == 0) {
            return pattern;
        }
        differences.add("pattern " + pattern + " is coordinated, and running free instead would use sequence 1, where "
                + String.join(" and ", whenFree));
        return Ntcip.PATTERN_FREE;
    }

    private List<String> orderDifferences(int sequence) throws CabinetException {
        Map<Integer, List<Integer>> rings = facts.rings(sequence);
        List<String> found = new ArrayList<>();
        for (int ring : new TreeSet<>(site.phases().stream().map(Phase::ring).toList())) {
            List<Integer> order = rings.getOrDefault(ring, List.of());
            List<Integer> expected = numbers(phase -> phase.ring() == ring);
            if (!sameRound(order, expected)) {
                found.add(Instance.of(SEQUENCE_DATA, sequence, ring).name() + " is " + order + " but the site has "
                        + expected);
            }
        }
        return found;
    }

    /** A ring may be written down from any of its barriers. */
    private boolean sameRound(List<Integer> order, List<Integer> expected) {
        int start = order.isEmpty() ? -1 : expected.indexOf(order.get(0));
        if (start < 0 || (start > 0 && side(expected.get(start)) == side(expected.get(start - 1)) && !singleRing())) {
            return false;
        }
        List<Integer> turned = new ArrayList<>(expected);
        Collections.rotate(turned, -start);
        return turned.equals(order);
    }

    private int side(int number) {
        return site.phases().stream()
                .filter(phase -> phase.number() == number)
                .mapToInt(Phase::side)
                .sum();
    }

    private boolean singleRing() {
        return site.phases().stream().map(Phase::ring).distinct().count() == 1;
    }

    private void overlap(Overlap overlap) throws CabinetException {
        int n = overlap.number();
        Instance included = Instance.of(OVERLAP_INCLUDED_PHASES, n);
        compare(included.name() + " is", inUse(facts.phases(included)), new TreeSet<>(overlap.phases()));
        Instance type = Instance.of(OVERLAP_TYPE, n);
        int kind = facts.integer(type, Ntcip.OVERLAP_NORMAL);
        if (kind != Ntcip.OVERLAP_NORMAL) {
            differences.add(type.name() + " is " + kind + " but the site has a normal overlap, which is 2");
        }
        Instance trailing = Instance.of(OVERLAP_TRAIL_GREEN, n);
        compare(trailing.name() + " is", facts.integer(trailing, 0) + " s", "0 s");
    }

    /** The channel table is optional, and a group that states no channel may be on any. */
    private void channels() throws CabinetException {
        int count = site.wiring().channels().isEmpty() ? 0 : facts.rows(MAX_CHANNELS);
        if (count == 0) {
            return;
        }
        for (Map.Entry<Integer, Integer> entry : new TreeMap<>(site.wiring().channels()).entrySet()) {
            int channel = entry.getValue();
            String found =
                    channel > count ? "nothing" : Channel.read(facts, channel).toString();
            compare(
                    "channel " + channel + " (" + site.group(entry.getKey()).name() + ") shows",
                    found,
                    source(entry.getKey()).toString());
        }
    }

    private Channel source(int group) {
        for (Phase phase : site.phases()) {
            if (phase.groups().contains(group)) {
                return new Channel(Ntcip.CHANNEL_VEHICLE, phase.number());
            }
            if (phase.pedestrianGroup().orElse(-1) == group) {
                return new Channel(Ntcip.CHANNEL_PEDESTRIAN, phase.number());
            }
        }
        return new Channel(
                Ntcip.CHANNEL_OVERLAP,
                site.wiring().overlaps().stream()
                        .filter(overlap -> overlap.group() == group)
                        .mapToInt(Overlap::number)
                        .findFirst()
                        .orElse(0));
    }

    /** Controllers commonly go on listing phases that are disabled. */
    private Set<Integer> inUse(Collection<Integer> phases) {
        Set<Integer> inUse = new TreeSet<>(phases);
        inUse.retainAll(numbers(phase -> true));
        return inUse;
    }

    private List<Integer> numbers(Predicate<Phase> test) {
        return site.phases().stream().filter(test).map(Phase::number).toList();
    }

    private void seconds(Instance time, int expectedS) throws CabinetException {
        time(time, expectedS, s -> s + " s");
    }

    private void tenths(Instance time, int expectedDs) throws CabinetException {
        time(time, expectedDs, ds -> Tenths.format(ds) + " s");
    }

    private void time(Instance time, int expected, IntFunction<String> words) throws CabinetException {
        String found = facts.has(time) ? words.apply(facts.integer(time, 0)) : "missing";
        compare(time.name() + " is", found, words.apply(expected));
    }

    private <T> void compare(String subject, T found, T expected) {
        if (!found.equals(expected)) {
            differences.add(subject + " " + found + " but the site has " + expected);
        }
    }
}
