package org.intergreen.emulator.controller;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intergreen.site.Colour;
import org.intergreen.site.Detector;
import org.intergreen.site.Site;
import org.intergreen.wire.Ntcip;

/**
 * A fully actuated ring-and-barrier controller, programmed from a site's phases. It runs by itself from time 0, and
 * drops all controls if none is written for its backup time. Its monitor lock makes each tick, and each request to its
 * agent, one indivisible step.
 */
public final class RingController {
    /** A loop that stays on for five minutes raises its maximum presence alarm. */
    private static final int MAX_PRESENCE_DS = 3000;

    private final Site site;
    private final long[] lastOffDs;
    private final List<PhaseTimer> timers;
    private final List<OverlapTimer> overlaps;
    private final Unit unit;
    private final Preemption preemption;

    private Sequencer sequencer;
    private List<Boolean> inputs;
    private long timeDs;
    private long poweredUpDs;

    public RingController(Site site) {
        if (site.phases().isEmpty()) {
            throw new IllegalArgumentException("site " + site.name() + " has no ring-and-barrier phases");
        }
        this.site = site;
        lastOffDs = new long[site.detectors().size()];
        unit = new Unit(new Sequences(site.phases()));
        timers = site.phases().stream()
                .map(phase -> new PhaseTimer(site, phase, unit))
                .toList();
        overlaps = site.wiring().overlaps().stream()
                .map(overlap -> new OverlapTimer(overlap, timers))
                .toList();
        preemption = new Preemption(timers);
        sequencer = new Sequencer(timers, unit, site.intergreens());
        inputs = Collections.nCopies(site.detectors().size(), false);
    }

    /**
     * Advances to {@code nowDs}, a tenth of a second at a time.
     *
     * @param detectors for each of the site's detectors, whether the loop is occupied or the button pressed
     */
    public synchronized void tick(long nowDs, List<Boolean> detectors) {
        if (nowDs < timeDs || detectors.size() != inputs.size()) {
            throw new IllegalArgumentException("a tick at " + nowDs + " with " + detectors.size()
                    + " detectors follows one at " + timeDs + " with " + inputs.size());
        }
        inputs = List.copyOf(detectors);
        Arrays.setAll(lastOffDs, index -> inputs.get(index) ? lastOffDs[index] : nowDs);
        timers.forEach(timer -> timer.sense(inputs));
        for (; timeDs < nowDs; timeDs++) {
            if (unit.backupTimerExpires()) {
                dropControls();
            }
            if (!unit.stopTime && unit.cabinetFlash == Ntcip.FLASH_NONE) {
                preemption.advance();
                timers.forEach(timer -> timer.assign(duty(timer)));
                sequencer.advance(!unit.flashIsWanted());
                overlaps.forEach(overlap -> overlap.advance(sequencer));
            }
        }
    }

    private PhaseTimer.Duty duty(PhaseTimer timer) {
        if (preemption.rules()) {
            return preemption.dwellsIn(timer) ? PhaseTimer.Duty.DWELL : PhaseTimer.Duty.BARRED;
        }
        return unit.manualControl ? PhaseTimer.Duty.MANUAL : PhaseTimer.Duty.NORMAL;
    }

    private void dropControls() {
        for (PhaseControl control : PhaseControl.values()) {
            timers.forEach(timer -> timer.set(control, false));
        }
        preemption.dropRemoteCalls();
    }

    /** Tells why the cabinet flashes, as {@code unitFlashStatus} will. Timing stands still, and afterwards starts anew. */
    synchronized void cabinetFlash(int flashStatus) {
        if (flashStatus == Ntcip.FLASH_NONE && unit.cabinetFlash != Ntcip.FLASH_NONE) {
            restartTiming();
        }
        unit.cabinetFlash = flashStatus;
    }

    /** Loses all that is not programming. */
    synchronized void powerUp() {
        dropControls();
        unit.powerUp();
        poweredUpDs = timeDs;
        restartTiming();
    }

    private void restartTiming() {
        timers.forEach(PhaseTimer::reset);
        overlaps.forEach(OverlapTimer::reset);
        sequencer = new Sequencer(timers, unit, site.intergreens());
        sequencer.leaveFlash();
    }

    /** Applies a control to exactly these phases from the next tick on, and restarts the backup timer. */
    public synchronized void control(PhaseControl control, Set<Integer> phases) {
        timers.forEach(timer -> timer.set(control, phases.contains(timer.phase().number())));
        unit.controlWritten();
    }

    /** Throws the cabinet's stop time switch, which freezes every interval. */
    public synchronized void stopTime(boolean on) {
        unit.stopTime = on;
    }

    /** The colour of each of the site's groups. Flash shows as red. */
    public synchronized List<Colour> lamps() {
        List<Colour> lamps = new ArrayList<>(Collections.nCopies(site.groupCount(), Colour.RED));
        for (PhaseTimer timer : timers) {
            timer.phase().groups().forEach(group -> lamps.set(group, timer.colour()));
            timer.phase().pedestrianGroup().ifPresent(group -> lamps.set(group, timer.crossingColour()));
        }
        overlaps.forEach(overlap -> lamps.set(overlap.overlap().group(), overlap.colour()));
        return List.copyOf(lamps);
    }

    /** For each of the site's detectors, whether the loop is occupied or the button's call is waiting. */
    public synchronized List<Boolean> detectors() {
        return IntStream.range(0, inputs.size())
                .mapToObj(index -> site.detectors().get(index).kind() == Detector.Kind.PUSH_BUTTON
                        ? timers.stream().anyMatch(timer -> timer.demand().waitsAtButton(index))
                        : inputs.get(index))
                .toList();
    }

    /** The phases that are committed and have not yet started. */
    public synchronized Set<Integer> nextPhases() {
        return timers.stream()
                .filter(sequencer::isNext)
                .map(timer -> timer.phase().number())
                .collect(Collectors.toUnmodifiableSet());
    }

    // The rest is for callers that hold this controller's lock.

    Site site() {
        return site;
    }

    List<PhaseTimer> timers() {
        return timers;
    }

    Optional<PhaseTimer> timer(int phase) {
        return timers.stream().filter(timer -> timer.phase().number() == phase).findFirst();
    }

    Optional<OverlapTimer> overlap(int number) {
        return overlaps.stream()
                .filter(timer -> timer.overlap().number() == number)
                .findFirst();
    }

    Preemption preemption() {
        return preemption;
    }

    int ringStatus(int ring) {
        return sequencer.ringStatus(ring);
    }

    Unit unit() {
        return unit;
    }

    boolean isNext(PhaseTimer timer) {
        return sequencer.isNext(timer);
    }

    long upTimeDs() {
        return timeDs - poweredUpDs;
    }

    boolean isStuck(int detector) {
        return timeDs - lastOffDs[detector] > MAX_PRESENCE_DS;
    }

    boolean hasDetectorFault() {
        return IntStream.range(0, lastOffDs.length).anyMatch(this::isStuck);
    }

    boolean inputIsOn(int detector) {
        return inputs.get(detector);
    }

    /** Whether the controller itself has gone to flash, as a pattern told it to. */
    boolean isFlashing() {
        return unit.flashIsWanted() && sequencer.isAtRest();
    }
}
