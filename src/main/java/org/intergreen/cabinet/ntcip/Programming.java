package org.intergreen.cabinet.ntcip;

import static org.intergreen.wire.NtcipObject.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.snmp.Instance;
import org.intergreen.cabinet.snmp.NoAnswerException;
import org.intergreen.cabinet.snmp.SnmpClient;
import org.intergreen.cabinet.snmp.Values;
import org.intergreen.profile.NtcipProfile;
import org.intergreen.wire.Ntcip;
import org.intergreen.wire.NtcipObject;

/**
 * What a controller is programmed with, leaving out whatever is not in use.
 *
 * @param phases ring by ring, in their order of service
 * @param pattern the running pattern; 0 if there is none
 * @param buttons the phase that each pedestrian detector calls
 * @param backupS -1 if the controller does not say
 */
public record Programming(
        List<PhaseRow> phases,
        int pattern,
        int sequence,
        List<OverlapRow> overlaps,
        SortedMap<Integer, Channel> channels,
        List<LoopRow> loops,
        SortedMap<Integer, Integer> buttons,
        int preempts,
        int backupS) {
    private static final int MOST_SILENCES = 3;
    private static final int RECALLS = Ntcip.OPTION_MINIMUM_RECALL | Ntcip.OPTION_MAXIMUM_RECALL;

    public record PhaseRow(
            int number,
            int ring,
            Set<Integer> concurrent,
            int minGreenS,
            int passageDs,
            int maxGreenS,
            int yellowDs,
            int redClearDs,
            int walkS,
            int pedestrianClearS,
            boolean recall,
            boolean pedestrianRecall) {}

    public record OverlapRow(int number, int type, List<Integer> phases, int trailGreenS) {}

    /** A vehicle detector. One that extends a green but places no call usually lies upstream. */
    public record LoopRow(int number, int phase, boolean extendsOnly) {}

    /** Reads all of it, however long that takes. */
    public static Programming read(SnmpClient client, NtcipProfile profile) throws CabinetException {
        Values values = new Values();
        for (int silences = 0; ; ) {
            Facts facts = new Facts(values, profile);
            Programming found = of(facts);
            List<Instance> unread = facts.unread();
            if (unread.isEmpty()) {
                return found;
            }
            try {
                values.update(client.get(unread.subList(0, Math.min(unread.size(), client.maxVarbinds()))));
                silences = 0;
            } catch (NoAnswerException e) {
                if (++silences == MOST_SILENCES) {
                    throw e;
                }
            }
        }
    }

    private static Programming of(Facts facts) throws CabinetException {
        int pattern = facts.runningPattern();
        int sequence = facts.sequenceOf(pattern);
        Map<Integer, List<Integer>> rings = facts.rings(sequence);
        Set<Integer> served = new TreeSet<>();
        rings.values().forEach(served::addAll);
        List<PhaseRow> phases = new ArrayList<>();
        for (Map.Entry<Integer, List<Integer>> ring : rings.entrySet()) {
            for (int number : ring.getValue()) {
                phases.add(phase(facts, number, ring.getKey(), served));
            }
        }
        return new Programming(
                List.copyOf(phases),
                pattern,
                sequence,
                overlaps(facts, served),
                channels(facts),
                loops(facts, served),
                callers(facts, MAX_PEDESTRIAN_DETECTORS, PEDESTRIAN_DETECTOR_CALL_PHASE, served),
                facts.rows(MAX_PREEMPTS),
                facts.integer(Instance.scalar(UNIT_BACKUP_TIME), -1));
    }

    private static PhaseRow phase(Facts facts, int n, int ring, Set<Integer> served) throws CabinetException {
        Set<Integer> concurrent = new TreeSet<>(facts.phases(Instance.of(PHASE_CONCURRENCY, n)));
        concurrent.retainAll(served);
        concurrent.remove(n);
        int options = facts.integer(Instance.of(PHASE_OPTIONS, n), 0);
        return new PhaseRow(
                n,
                ring,
                Collections.unmodifiableSet(concurrent),
                facts.integer(facts.timing(PHASE_MINIMUM_GREEN, n), 0),
                facts.integer(facts.timing(PHASE_PASSAGE, n), 0),
                facts.integer(facts.timing(PHASE_MAXIMUM1, n), 0),
                facts.integer(facts.timing(PHASE_YELLOW_CHANGE, n), 0),
                facts.integer(facts.timing(PHASE_RED_CLEAR, n), 0),
                facts.integer(facts.timing(PHASE_WALK, n), 0),
                facts.integer(facts.timing(PHASE_PEDESTRIAN_CLEAR, n), 0),
                (options & RECALLS) != 0,
                (options & Ntcip.OPTION_PEDESTRIAN_RECALL) != 0);
    }

    private static List<OverlapRow> overlaps(Facts facts, Set<Integer> served) throws CabinetException {
        List<OverlapRow> overlaps = new ArrayList<>();
        int count = facts.rows(MAX_OVERLAPS);
        for (int n = 1; n <= count; n++) {
            Set<Integer> included = new TreeSet<>(facts.phases(Instance.of(OVERLAP_INCLUDED_PHASES, n)));
            included.retainAll(served);
            if (!included.isEmpty()) {
                overlaps.add(new OverlapRow(
                        n,
                        facts.integer(Instance.of(OVERLAP_TYPE, n), Ntcip.OVERLAP_NORMAL),
                        List.copyOf(included),
                        facts.integer(Instance.of(OVERLAP_TRAIL_GREEN, n), 0)));
            }
        }
        return List.copyOf(overlaps);
    }

    private static SortedMap<Integer, Channel> channels(Facts facts) throws CabinetException {
        SortedMap<Integer, Channel> channels = new TreeMap<>();
        int count = facts.rows(MAX_CHANNELS);
        for (int n = 1; n <= count; n++) {
            channels.put(n, Channel.read(facts, n));
        }
        channels.values().removeIf(channel -> channel.source() == 0);
        return Collections.unmodifiableSortedMap(channels);
    }

    private static List<LoopRow> loops(Facts facts, Set<Integer> served) throws CabinetException {
        List<LoopRow> loops = new ArrayList<>();
        for (Map.Entry<Integer, Integer> loop : callers(
                        facts, MAX_VEHICLE_DETECTORS, VEHICLE_DETECTOR_CALL_PHASE, served)
                .entrySet()) {
            int options = facts.integer(Instance.of(VEHICLE_DETECTOR_OPTIONS, loop.getKey()), Ntcip.DETECTOR_CALL);
            boolean extendsOnly = (options & (Ntcip.DETECTOR_CALL | Ntcip.DETECTOR_PASSAGE)) == Ntcip.DETECTOR_PASSAGE;
            loops.add(new LoopRow(loop.getKey(), loop.getValue(), extendsOnly));
        }
        return List.copyOf(loops);
    }

    private static SortedMap<Integer, Integer> callers(
            Facts facts, NtcipObject rows, NtcipObject column, Set<Integer> served) throws CabinetException {
        SortedMap<Integer, Integer> phases = new TreeMap<>();
        int count = facts.rows(rows);
        for (int n = 1; n <= count; n++) {
            phases.put(n, facts.integer(Instance.of(column, n), 0));
        }
        phases.values().retainAll(served);
        return Collections.unmodifiableSortedMap(phases);
    }
}
