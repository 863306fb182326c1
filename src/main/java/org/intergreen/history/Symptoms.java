package org.intergreen.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.gateway.Cycle;
import org.intergreen.gateway.feed.FeedState;
import org.intergreen.history.AlarmBook.Topic;
import org.intergreen.history.AlarmRecord.Kind;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Violation;
import org.intergreen.runtime.Health;
import org.jspecify.annotations.Nullable;

/** Reads what is wrong from what the junction reports. */
final class Symptoms {
    /** Something that happens in an instant stands as an alarm for this many ticks of a second. */
    private static final int LINGERS = 5;

    /** The monitor's process starts beside the gateway's, and is not missed for this many ticks. */
    private static final int STARTING_TICKS = 15;

    private static final class Counter {
        private long last;
        private int lingers;

        boolean roseLately(long count) {
            lingers = count > last ? LINGERS : Math.max(0, lingers - 1);
            last = count;
            return lingers > 0;
        }
    }

    private final UnaryOperator<String> hideSecrets;
    private final Counter missed = new Counter();
    private final Counter refused = new Counter();
    private final Counter observed = new Counter();
    private final Counter overrun = new Counter();
    private int startingTicks = STARTING_TICKS;

    Symptoms(UnaryOperator<String> hideSecrets) {
        this.hideSecrets = hideSecrets;
    }

    Map<Topic, String> of(CabinetStatus status) {
        Map<Topic, String> wrong = new LinkedHashMap<>();
        if (!status.available()) {
            put(wrong, Kind.CABINET, status.outranking(), "the cabinet follows " + status.outranking());
        }
        put(wrong, Kind.CABINET, "objection", status.objection());
        status.alarms().forEach(alarm -> put(wrong, Kind.CABINET, alarm, alarm));
        return wrong;
    }

    Map<Topic, String> of(MonitorState monitor) {
        Map<Topic, String> wrong = new LinkedHashMap<>();
        Violation latched = monitor.latched();
        if (latched != null) {
            put(wrong, Kind.FAULT, Labels.of(latched.rule()), latched.message());
        }
        if (!monitor.link().up()) {
            String error = monitor.link().lastError();
            put(wrong, Kind.LINK, "cabinet", error.isEmpty() ? "the cabinet has not answered" : error);
        }
        boolean trouble = switch (monitor.mode()) {
            case UNCONFIRMED, FALLBACK, RELEASED, FAILED -> true;
            default -> false;
        };
        if (trouble) {
            String mode = Labels.of(monitor.mode());
            put(wrong, Kind.MONITOR, mode, monitor.reason().isEmpty() ? mode : monitor.reason());
        }
        return wrong;
    }

    Map<Topic, String> of(Cycle cycle) {
        Map<Topic, String> wrong = new LinkedHashMap<>();
        cycle.alarms().forEach(alarm -> put(wrong, Kind.SENSOR, alarm.source(), alarm.cause()));
        return wrong;
    }

    /** Called once a second. */
    Map<Topic, String> of(Health health, @Nullable MonitorState monitor, List<String> ownWarnings) {
        Map<Topic, String> wrong = new LinkedHashMap<>();
        startingTicks = health.monitorProblem().isEmpty() ? 0 : Math.max(0, startingTicks - 1);
        put(wrong, Kind.MONITOR, "process", startingTicks > 0 ? "" : health.monitorProblem());
        put(wrong, Kind.PLANNER, "cycle", health.plannerProblem());
        if (missed.roseLately(health.missedCycles())) {
            put(wrong, Kind.PLANNER, "missed cycle", "a request came too late, or not at all");
        }
        FeedState feed = health.feed();
        if (feed != null && feed.dropping()) {
            put(wrong, Kind.SENSOR, "track feed", feed.lastDrop());
        }
        if (feed != null) {
            feed.quiet().forEach(source -> put(wrong, Kind.SENSOR, source, "this source of tracks is silent"));
        }
        // A warning whose figures change is still the same warning.
        Stream.of(health.warnings(), ownWarnings, monitor == null ? List.<String>of() : monitor.warnings())
                .flatMap(List::stream)
                // First, since a secret would not be known without its figures.
                .map(hideSecrets)
                .forEach(warning -> put(wrong, Kind.SYSTEM, warning.replaceAll("\\d+", "#"), warning));
        if (monitor != null) {
            String latest = monitor.latest().isEmpty()
                    ? "a rule was broken"
                    : monitor.latest().get(monitor.latest().size() - 1).message();
            put(wrong, Kind.MONITOR, "refused request", refused.roseLately(monitor.refusals()) ? latest : "");
            put(wrong, Kind.MONITOR, "violation seen", observed.roseLately(monitor.observedViolations()) ? latest : "");
            if (overrun.roseLately(monitor.overruns())) {
                put(wrong, Kind.MONITOR, "overrun", "a yellow or red-amber ended late");
            }
        }
        return wrong;
    }

    private void put(Map<Topic, String> wrong, Kind kind, String subject, String message) {
        if (!message.isEmpty()) {
            wrong.put(new Topic(kind, hideSecrets.apply(subject)), hideSecrets.apply(message));
        }
    }
}
