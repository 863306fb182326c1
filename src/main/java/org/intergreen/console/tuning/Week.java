package org.intergreen.console.tuning;

import io.quarkus.runtime.annotations.RegisterForReflection;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intergreen.console.ApiException;
import org.jspecify.annotations.Nullable;

/**
 * A weekly schedule in local time. Each entry starts a preset, which runs until the next entry starts another.
 *
 * @param zone an IANA name, such as {@code Europe/Copenhagen}
 */
@RegisterForReflection
record Week(boolean enabled, String zone, List<Entry> entries) {
    private static final int MAX_ENTRIES = 100;

    /** A week either side, and a day more for the entry whose time today has not come. */
    private static final int DAYS_SEARCHED = 8;

    /** Days are {@code monday} to {@code sunday}, and the time is {@code HH:MM}. */
    record Entry(List<String> days, String time, String preset) {}

    record Start(Instant at, String preset) {}

    /** From a request, any part of which may be missing or wrong. */
    static Week checked(
            boolean enabled, String zone, List<@Nullable Entry> given, Function<String, Optional<String>> presets) {
        if (!ZoneId.getAvailableZoneIds().contains(zone)) {
            throw ApiException.invalid("there is no time zone '" + zone + "': give a name such as Europe/Copenhagen");
        }
        if (given.size() > MAX_ENTRIES || (enabled && given.isEmpty())) {
            throw ApiException.invalid("a schedule has up to " + MAX_ENTRIES + " entries, and needs one to be enabled");
        }
        List<Entry> entries = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Entry asked : given) {
            String place = "entry " + (entries.size() + 1);
            Entry entry = checked(place, ApiException.required(asked, place), presets);
            for (String day : entry.days()) {
                if (!taken.add(day + entry.time())) {
                    throw ApiException.invalid(place + ": another entry starts on " + day + " at " + entry.time());
                }
            }
            entries.add(entry);
        }
        return new Week(enabled, zone, List.copyOf(entries));
    }

    private static Entry checked(String place, Entry entry, Function<String, Optional<String>> presets) {
        String time =
                ApiException.required(entry.time(), "the time of " + place).strip();
        if (!time.matches("([01]?[0-9]|2[0-3]):[0-5][0-9]")) {
            throw ApiException.invalid(place + ": the time is '" + time + "': give 00:00 to 23:59");
        }
        List<String> days = ApiException.required(entry.days(), "the days of " + place).stream()
                .map(name -> day(place, String.valueOf(name)))
                .sorted()
                .distinct()
                .map(Settings::nameOf)
                .toList();
        if (days.isEmpty()) {
            throw ApiException.invalid(place + " names no day");
        }
        String name = ApiException.required(entry.preset(), "the preset of " + place);
        String preset = presets.apply(name)
                .orElseThrow(() -> ApiException.invalid(place + ": there is no preset '" + name + "'"));
        return new Entry(days, time.indexOf(':') == 1 ? "0" + time : time, preset);
    }

    private static DayOfWeek day(String place, String name) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> day.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(
                        () -> ApiException.invalid(place + ": there is no day '" + name + "': give monday to sunday"));
    }

    /** The start that is in force. */
    Optional<Start> latest(Instant now) {
        return around(now).filter(start -> !start.at().isAfter(now)).reduce((earlier, later) -> later);
    }

    Optional<Start> next(Instant now) {
        return around(now).map(Start::at).filter(now::isBefore).findFirst().flatMap(this::latest);
    }

    /** In order of local time, which is also the order of their instants. */
    private Stream<Start> around(Instant now) {
        if (!enabled) {
            return Stream.empty();
        }
        LocalDate today = now.atZone(ZoneId.of(zone)).toLocalDate();
        return today.minusDays(DAYS_SEARCHED)
                .datesUntil(today.plusDays(DAYS_SEARCHED))
                .flatMap(date -> entries.stream()
                        .filter(entry -> entry.days().contains(Settings.nameOf(date.getDayOfWeek())))
                        .sorted(Comparator.comparing(Entry::time))
                        .map(entry -> new Start(instant(date.atTime(LocalTime.parse(entry.time()))), entry.preset())));
    }

    /** A time that the clocks skip comes as they jump, and one that they repeat comes the first time only. */
    private Instant instant(LocalDateTime local) {
        ZoneOffsetTransition change = ZoneId.of(zone).getRules().getTransition(local);
        return change != null && change.isGap()
                ? change.getInstant()
                : local.atZone(ZoneId.of(zone)).toInstant();
    }

    String summary() {
        return (enabled ? "enabled" : "disabled") + ", " + zone
                + entries.stream()
                        .map(entry -> "; " + String.join(" ", entry.days()) + " " + entry.time() + " '" + entry.preset()
                                + "'")
                        .collect(Collectors.joining());
    }
}
