package org.intergreen.console;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.console.LiveView.CycleView;
import org.intergreen.console.LiveView.LampsView;
import org.intergreen.console.LiveView.LinkView;
import org.intergreen.console.LiveView.MonitorView;
import org.intergreen.console.LiveView.Span;
import org.intergreen.console.LiveView.TrackView;
import org.intergreen.gateway.Cycle;
import org.intergreen.gateway.feed.FeedState;
import org.intergreen.monitor.MonitorState;
import org.intergreen.monitor.Violation;
import org.intergreen.planner.Plan;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;
import org.intergreen.site.Tenths;
import org.intergreen.wire.Track;
import org.jspecify.annotations.Nullable;

/** What the console knows of a running junction. Its memory does not grow, however long that runs. */
public final class Board {
    private static final double HISTORY_S = 60;
    /** Over a longer silence nobody knows what showed, so the history has a gap. */
    private static final double LONGEST_BRIDGED_S = 1;

    private static final double NANOS_PER_MS = 1e6;

    private final Site site;
    private final String planner;
    private final List<Deque<Span>> history = new ArrayList<>();

    private double timeS;
    private @Nullable MonitorView monitor;
    private @Nullable LinkView link;
    private @Nullable LampsView lamps;
    private volatile @Nullable CycleView cycle;

    /** For a junction whose cabinet is emulated. */
    public Board(Site site, PlannerSettings.Kind planner) {
        this.site = site;
        this.planner = planner.name().toLowerCase(Locale.ROOT);
        site.groups().forEach(group -> history.add(new ArrayDeque<>()));
    }

    public synchronized void polled(long nowDs, @Nullable CabinetStatus status, MonitorState state) {
        timeS = seconds(nowDs);
        List<String> latest = state.latest().stream().map(Violation::message).toList();
        monitor = new MonitorView(state.mode(), state.reason(), state.refusals(), state.observedViolations(), latest);
        MonitorState.Link health = state.link();
        boolean available = status != null && status.available();
        link = new LinkView(health.up(), available, health.failedReads(), health.failedWrites(), health.lastError());
        if (status != null && available) {
            for (int group = 0; group < history.size(); group++) {
                extend(history.get(group), status.lamps().get(group));
            }
            lamps = new LampsView(timeS, history.stream().map(List::copyOf).toList());
        }
    }

    public void planned(long nowDs, Cycle latest, List<Track> tracks, FeedState feed) {
        cycle = new CycleView(
                seconds(nowDs),
                latest.decisionNanos() / NANOS_PER_MS,
                latest.queues(),
                IntStream.range(0, site.groupCount())
                        .mapToObj(group -> spans(latest.plan(), group, nowDs))
                        .toList(),
                tracks.stream()
                        .map(track -> new TrackView(
                                track.id(), track.lane(), track.distanceM(), track.speedMps(), track.roadUser()))
                        .toList(),
                alarms(latest, feed));
    }

    private static List<String> alarms(Cycle latest, FeedState feed) {
        List<String> alarms = new ArrayList<>();
        latest.alarms().forEach(alarm -> alarms.add(alarm.source() + ": " + alarm.cause()));
        feed.quiet().forEach(source -> alarms.add("tracks: " + source + " is quiet, so no tracks are used"));
        if (feed.dropping()) {
            long drops =
                    feed.drops().values().stream().mapToLong(Long::longValue).sum();
            alarms.add("tracks: " + drops + " dropped so far. The last: " + feed.lastDrop());
        }
        return alarms;
    }

    SiteView site() {
        return SiteView.of(site);
    }

    synchronized LiveView live() {
        return new LiveView("HIL", planner, timeS, monitor, link, lamps, cycle);
    }

    private void extend(Deque<Span> spans, Colour colour) {
        Span last = spans.peekLast();
        if (last != null && timeS - last.toS() <= LONGEST_BRIDGED_S) {
            spans.removeLast();
            spans.addLast(new Span(last.colour(), last.fromS(), timeS));
            if (last.colour() != colour) {
                spans.addLast(new Span(colour, timeS, timeS));
            }
        } else {
            spans.addLast(new Span(colour, timeS, timeS));
        }
        spans.removeIf(span -> span.toS() < timeS - HISTORY_S);
    }

    private List<Span> spans(Plan plan, int group, long nowDs) {
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int step = 1; step <= plan.horizonS(); step++) {
            Colour colour = plan.colour(group, site.group(group), from);
            if (step == plan.horizonS() || plan.colour(group, site.group(group), step) != colour) {
                spans.add(new Span(colour, seconds(nowDs) + from, seconds(nowDs) + step));
                from = step;
            }
        }
        return spans;
    }

    private static double seconds(long ds) {
        return ds / (double) Tenths.PER_SECOND;
    }
}
