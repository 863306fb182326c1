package org.intergreen.monitor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.intergreen.site.Colour;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/** The emulator's own record of the street, so far. The site's names must need no quotes. */
final class StreetRecord {
    /** What every group showed from a moment on. */
    record Change(long monotonicMs, long epochMs, List<String> aspects) {
        boolean failed() {
            return aspects.contains("flash") || aspects.stream().allMatch("dark"::equals);
        }

        /** The load switch that the campaign welded is showing. */
        boolean stuck() {
            return aspects.stream().anyMatch(aspect -> aspect.contains("+"));
        }
    }

    record Yellow(long fromEpochMs, long errorMs) {}

    final List<Change> changes = new ArrayList<>();
    private final Site site;

    StreetRecord(Site site, Path file) throws IOException {
        this.site = site;
        List<String> names = site.groups().stream().map(SignalGroup::name).toList();
        String[] aspects = new String[names.size()];
        Arrays.fill(aspects, "dark");
        String text = Files.readString(file);
        text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .map(line -> line.split(",", -1))
                .filter(row -> row[2].equals("lamp"))
                .forEach(row -> {
                    aspects[names.indexOf(row[3])] = row[4];
                    long atMs = Long.parseLong(row[0]);
                    if (!changes.isEmpty() && last().monotonicMs() == atMs) {
                        changes.remove(changes.size() - 1);
                    }
                    changes.add(new Change(atMs, Long.parseLong(row[1]), List.of(aspects)));
                });
    }

    Change last() {
        return changes.get(changes.size() - 1);
    }

    /** Plays it past the oracle, which throws at the first illegal change. A stuck lamp must end in the failure mode. */
    int judge() {
        Street street = new Street(site);
        boolean stuck = false;
        boolean off = true;
        for (Change change : changes) {
            if (change.failed()) {
                if (!off) {
                    street.show(change.monotonicMs(), Street.OFF);
                }
                stuck = false;
            } else if (change.stuck() || stuck) {
                stuck = true;
            } else {
                // A controller's record begins all red with no green before it, so no intergreen is running.
                long earlierMs = change.equals(changes.get(0)) ? 60_000 : 0;
                street.show(
                        change.monotonicMs() - earlierMs,
                        change.aspects().stream().map(StreetRecord::colour).toList());
            }
            off = change.failed();
        }
        if (stuck) {
            throw new AssertionError("a stuck lamp never led to the failure mode");
        }
        return changes.size();
    }

    /** From each stuck lamp's first showing to the failure mode. */
    List<Long> tripsMs() {
        List<Long> trips = new ArrayList<>();
        long sinceMs = -1;
        for (Change change : changes) {
            if (change.stuck() && sinceMs < 0) {
                sinceMs = change.monotonicMs();
            } else if (change.failed() && sinceMs >= 0) {
                trips.add(change.monotonicMs() - sinceMs);
                sinceMs = -1;
            }
        }
        return trips;
    }

    /** Every yellow that ran on into red. */
    List<Yellow> yellows() {
        List<Yellow> yellows = new ArrayList<>();
        for (int group = 0; group < site.groupCount(); group++) {
            Change began = null;
            for (Change change : changes) {
                String aspect = change.aspects().get(group);
                if (began != null && aspect.equals("red")) {
                    long lastedMs = change.monotonicMs() - began.monotonicMs();
                    yellows.add(new Yellow(
                            began.epochMs(), lastedMs - 100L * site.group(group).yellowDs()));
                }
                began = !aspect.equals("yellow") ? null : began == null ? change : began;
            }
        }
        return yellows;
    }

    private static Colour colour(String aspect) {
        return Colour.valueOf(aspect.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
