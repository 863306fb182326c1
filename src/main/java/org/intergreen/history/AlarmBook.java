package org.intergreen.history;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.history.AlarmRecord.Kind;

/** Turns lists of what is wrong now into alarms with a start and an end. A storm costs a bounded number of rows. */
final class AlarmBook {
    static final int MOST_STANDING = 64;
    static final int MOST_NEW_PER_BATCH = 30;
    private static final int LONGEST_TEXT = 500;
    private static final Duration SAME_WITHIN = Duration.ofMinutes(1);
    private static final Topic STORM = new Topic(Kind.SYSTEM, "alarm storm");

    /** Who tells. Each tells all that it knows to be wrong, and so clears the rest of its own. */
    enum Witness {
        CABINET,
        MONITOR,
        CYCLE,
        HEALTH
    }

    record Topic(Kind kind, String subject) {
        Topic {
            subject = shortened(subject);
        }
    }

    private final Map<Witness, Map<Topic, String>> told = new EnumMap<>(Witness.class);
    private final Map<Topic, AlarmRecord> standing = new LinkedHashMap<>();
    private final Map<Topic, AlarmRecord> justCleared = new HashMap<>();
    private final Map<AlarmRecord.Id, AlarmRecord> changed = new LinkedHashMap<>();
    private int raisedInBatch;

    void report(Witness witness, Map<Topic, String> wrong, Instant at) {
        if (!wrong.equals(told.put(witness, wrong)) || standing.containsKey(STORM)) {
            reconcile(Instant.ofEpochMilli(at.toEpochMilli()));
        }
    }

    private void reconcile(Instant at) {
        Map<Topic, String> wrong = new LinkedHashMap<>();
        told.values().forEach(wrong::putAll);
        for (Topic key : List.copyOf(standing.keySet())) {
            if (!key.equals(STORM) && !wrong.containsKey(key)) {
                clear(key, at, false);
            }
        }
        justCleared
                .values()
                .removeIf(alarm -> alarm.cleared() == null
                        || Duration.between(alarm.cleared(), at).abs().compareTo(SAME_WITHIN) > 0);
        boolean overflows = false;
        for (Map.Entry<Topic, String> each : wrong.entrySet()) {
            Topic key = each.getKey();
            if (standing.containsKey(key)) {
                continue;
            }
            // These kinds can name any number of things. The others are few, and never give way.
            boolean many = key.kind() == Kind.CABINET || key.kind() == Kind.SENSOR || key.kind() == Kind.SYSTEM;
            boolean full = standing.size() >= MOST_STANDING
                    || (raisedInBatch >= MOST_NEW_PER_BATCH && !justCleared.containsKey(key));
            if (many && full) {
                overflows = true;
            } else {
                raise(key, each.getValue(), at);
            }
        }
        if (!overflows) {
            clear(STORM, at, false);
        } else if (!standing.containsKey(STORM)) {
            raise(STORM, "more alarms than can be listed: some are left out", at);
        }
    }

    private void raise(Topic key, String message, Instant at) {
        AlarmRecord earlier = justCleared.remove(key);
        raisedInBatch += earlier == null ? 1 : 0;
        AlarmRecord alarm = earlier == null
                ? new AlarmRecord(key.kind(), key.subject(), shortened(message), at, null, 1, false)
                : earlier.again();
        standing.put(key, alarm);
        changed.put(alarm.id(), alarm);
    }

    private void clear(Topic key, Instant at, boolean interrupted) {
        AlarmRecord alarm = standing.remove(key);
        if (alarm != null) {
            AlarmRecord ended = alarm.ended(at, interrupted);
            changed.put(ended.id(), ended);
            // A fault that latches again after a reset is news.
            if (!interrupted && key.kind() != Kind.FAULT) {
                justCleared.put(key, ended);
            }
        }
    }

    /** Recording stops. */
    void interrupt(Instant at) {
        told.clear();
        List.copyOf(standing.keySet()).forEach(key -> clear(key, Instant.ofEpochMilli(at.toEpochMilli()), true));
    }

    List<AlarmRecord> standing() {
        return List.copyOf(standing.values());
    }

    List<AlarmRecord> unwritten() {
        return List.copyOf(changed.values());
    }

    List<AlarmRecord> take() {
        List<AlarmRecord> taken = unwritten();
        changed.clear();
        raisedInBatch = 0;
        return taken;
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "…";
    }
}
