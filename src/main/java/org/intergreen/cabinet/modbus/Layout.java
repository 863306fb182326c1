package org.intergreen.cabinet.modbus;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intergreen.cabinet.Lit;
import org.intergreen.profile.ModbusProfile;
import org.intergreen.profile.ModbusProfile.Setting;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Detector;
import org.intergreen.site.Site;
import org.intergreen.site.text.Words;
import org.intergreen.wire.modbus.IoPoint;
import org.intergreen.wire.modbus.RtuFrame;
import org.intergreen.wire.modbus.Table;
import org.intergreen.wire.serial.LineSettings;
import org.jspecify.annotations.Nullable;

/** Where a site's lamps and detectors lie in a module, and the requests that reach them. */
final class Layout {
    private static final Duration TICK = Duration.ofMillis(100);

    private final Site site;
    private final ModbusProfile profile;
    private final Span outputs;
    private final List<Span> status;
    private final List<Span> guard;

    Layout(Site site, ModbusProfile profile) {
        this.site = site;
        this.profile = profile;
        checkRoom();
        IntSummaryStatistics written = Stream.concat(lamps(profile.outputs()), Stream.of(profile.run()))
                .mapToInt(IoPoint::address)
                .summaryStatistics();
        outputs = new Span(profile.run().table(), written.getMin(), written.getMax());
        checkOneWrite();
        status = reads(Stream.of(
                        lamps(profile.feedback()),
                        site.detectors().stream().map(profile::input),
                        Stream.of(
                                profile.run(),
                                profile.flash(),
                                profile.watchdog().tripped()))
                .flatMap(points -> points));
        guard = reads(Stream.concat(
                Stream.of(profile.run()), profile.watchdog().arming().stream().map(Layout::register)));
    }

    private Stream<IoPoint> lamps(ModbusProfile.Lamps lamps) {
        return IntStream.range(0, site.groupCount())
                .mapToObj(group -> lamps.points(site.wiring().channel(group)))
                .flatMap(List::stream);
    }

    private List<Span> reads(Stream<@Nullable IoPoint> points) {
        return Span.covering(points.filter(Objects::nonNull).toList(), profile.readGap());
    }

    static IoPoint register(Setting setting) {
        return new IoPoint(Table.HOLDING_REGISTERS, setting.register(), 0, false);
    }

    private void checkRoom() {
        List<String> reasons = new ArrayList<>();
        int channels = Math.min(profile.outputs().channels(), profile.feedback().channels());
        for (int group = 0; group < site.groupCount(); group++) {
            if (site.wiring().channel(group) > channels) {
                reasons.add("group " + Words.quote(site.group(group).name()) + " is on channel "
                        + site.wiring().channel(group) + ", but there are outputs and feedback for " + channels);
            }
        }
        for (Detector detector : site.detectors()) {
            if (profile.input(detector) == null) {
                reasons.add("detector " + Words.quote(detector.name()) + " is on input " + detector.input()
                        + ", which is not among the "
                        + (detector.kind() == Detector.Kind.PUSH_BUTTON ? "buttons" : "loops"));
            }
        }
        if (!reasons.isEmpty()) {
            throw misfit(String.join("\n  ", reasons));
        }
    }

    private void checkOneWrite() {
        if (outputs.count() > outputs.table().maxWrite()) {
            throw misfit("its lamps and the run output span " + outputs.count() + " addresses, but they must all"
                    + " change in one write, which holds " + outputs.table().maxWrite());
        }
        Stream.concat(profile.watchdog().arming().stream(), profile.watchdog().reset().stream())
                .filter(setting -> outputs.holds(register(setting)))
                .findFirst()
                .ifPresent(setting -> {
                    throw misfit("the watchdog's register " + setting.register()
                            + " lies among the outputs, so each write of the lamps would clear it");
                });
    }

    private BadInputException misfit(String why) {
        return new BadInputException("site " + Words.quote(site.name()) + " does not fit Modbus profile "
                + Words.quote(profile.name()) + ":\n  " + why);
    }

    /** Feedback, detectors, the run output and the module's own signals. */
    List<Span> status() {
        return status;
    }

    /** What shows that it is safe to write: the run output and the watchdog's settings. */
    List<Span> guard() {
        return guard;
    }

    /** Every lamp and the run output. Channels that the site does not use are dark. */
    Request write(List<Lit> lit, boolean run) {
        int[] values = new int[outputs.count()];
        if (profile.outputs().bank().inverted()) {
            profile.outputs().points().stream().filter(outputs::holds).forEach(point -> set(values, point, false));
        }
        for (int group = 0; group < site.groupCount(); group++) {
            int channel = site.wiring().channel(group);
            set(values, profile.outputs().red(channel), lit.get(group).red());
            set(values, profile.outputs().yellow(channel), lit.get(group).yellow());
            set(values, profile.outputs().green(channel), lit.get(group).green());
        }
        set(values, profile.run(), run);
        return Request.write(outputs, values);
    }

    Request allOff() {
        return write(Collections.nCopies(site.groupCount(), Lit.NONE), false);
    }

    private void set(int[] values, IoPoint point, boolean on) {
        int index = point.address() - outputs.first();
        values[index] = point.set(values[index], on);
    }

    /** Reads of addresses that the module is known to have, one of each length that they allow. */
    List<Request> probes() {
        return Stream.of(status, guard, List.of(outputs))
                .flatMap(List::stream)
                .flatMap(span -> IntStream.rangeClosed(span.first(), span.last())
                        .filter(last -> span.table().hasRegisters() || (last - span.first()) % Byte.SIZE == 0)
                        .limit(Byte.SIZE)
                        .mapToObj(last -> Request.read(new Span(span.table(), span.first(), last))))
                .toList();
    }

    /** How long one show and one read take together. */
    Duration tickTime(LineSettings line) {
        Duration pause = RtuFrame.gap(line).multipliedBy(2).plus(profile.turnaround());
        return Stream.concat(Stream.concat(status.stream(), guard.stream()).map(Request::read), Stream.of(allOff()))
                .map(request -> line.wireTime(request.wireBytes()).plus(pause))
                .reduce(Duration.ZERO, Duration::plus);
    }

    /** Why the lamps cannot be timed to a tenth of a second on this line; empty if they can. */
    String whyTooSlow(LineSettings line) {
        if (tickTime(line).compareTo(TICK) <= 0) {
            return "";
        }
        String remedy = IntStream.of(9600, 19_200, 38_400, 57_600, 115_200)
                .filter(baud -> tickTime(line.withBaud(baud)).compareTo(TICK) <= 0)
                .mapToObj(baud -> baud + " bit/s would do")
                .findFirst()
                .orElse("put the inputs closer together, or use a module that answers sooner");
        return "writing and reading this site's lamps takes " + tickTime(line).toMillis() + " ms at " + line.baud()
                + " bit/s, but must be done every " + TICK.toMillis() + " ms; " + remedy;
    }
}
