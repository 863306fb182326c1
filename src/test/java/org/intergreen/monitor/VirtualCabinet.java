package org.intergreen.monitor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.LampCabinet;
import org.intergreen.cabinet.Lit;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;

/**
 * An I/O module on a virtual clock. Each exchange takes 10 to 40 ms and takes effect at any moment in that time. It is
 * the worst kind of module: its watchdog says nothing, and the next write lights the lamps again.
 */
public final class VirtualCabinet implements LampCabinet {
    private static final int WATCHDOG_MS = 1000;
    private static final int TIMEOUT_MS = 150;

    private record Shown(long fromMs, List<Colour> frame) {}

    public final Street street;
    public final List<Boolean> detectors;
    public long nowMs;

    /** One exchange in this many is lost, on the way there or back; 0 for none. */
    public int oneLostIn;

    final Map<Integer, UnaryOperator<Lit>> faults = new HashMap<>();
    int mostSensingMs = 50;
    int slowWriteMs;
    boolean readable = true;
    boolean writable = true;
    String outranking = "";
    String objection = "";
    int writes;

    private final SplittableRandom random;
    private final Deque<Shown> recent = new ArrayDeque<>();
    private long fedMs;
    private int sinceLoss;

    VirtualCabinet(Site site, SplittableRandom random) {
        this.random = random;
        street = new Street(site);
        detectors = new ArrayList<>(Collections.nCopies(site.detectors().size(), false));
        recent.add(new Shown(Long.MIN_VALUE, Street.OFF));
    }

    void pass(long ms) {
        nowMs += ms;
        if (street.isOn() && nowMs >= fedMs + WATCHDOG_MS) {
            light(fedMs + WATCHDOG_MS, Street.OFF);
        }
    }

    private void light(long atMs, List<Colour> frame) {
        if (!frame.equals(recent.getLast().frame())) {
            street.show(atMs, frame);
            recent.add(new Shown(atMs, frame));
        }
        if (recent.size() > 10) {
            recent.removeFirst();
        }
    }

    private void exchange(boolean works, int extraMs, Runnable effect) throws CabinetException {
        boolean lost = !works || (oneLostIn > 0 && ++sinceLoss > 4 && random.nextInt(oneLostIn) == 0);
        int takesMs = lost ? TIMEOUT_MS : random.nextInt(10, 41) + extraMs;
        int effectMs = random.nextInt(takesMs + 1);
        pass(effectMs);
        if (works && (!lost || random.nextBoolean())) {
            effect.run();
        }
        pass(takesMs - effectMs);
        if (lost) {
            sinceLoss = 0;
            throw new CabinetException("no answer");
        }
    }

    @Override
    public CabinetStatus read() throws CabinetException {
        List<Lit> lit = new ArrayList<>();
        exchange(readable, 0, () -> {
            for (int g = 0; g < street.groupCount(); g++) {
                Lit sensed =
                        new Lit(sensed(g).red(), sensed(g).yellow(), sensed(g).green());
                lit.add(faults.getOrDefault(g, sound -> sound).apply(sensed));
            }
        });
        return new CabinetStatus(lit, detectors, Set.of(), outranking, objection, List.of());
    }

    /** Each lamp is sensed with a delay of its own. */
    private Lit sensed(int g) {
        long atMs = nowMs - random.nextInt(mostSensingMs + 1);
        List<Colour> frame = Street.OFF;
        for (Shown shown : recent) {
            frame = shown.fromMs() <= atMs ? shown.frame() : frame;
        }
        return frame.isEmpty() ? Lit.NONE : Lit.of(frame.get(g));
    }

    @Override
    public void show(List<Colour> lamps) throws CabinetException {
        writes++;
        exchange(writable, slowWriteMs, () -> {
            fedMs = nowMs;
            light(nowMs, lamps);
        });
    }

    @Override
    public void release() throws CabinetException {
        writes++;
        exchange(writable, 0, () -> light(nowMs, Street.OFF));
    }

    @Override
    public void close() {}
}
