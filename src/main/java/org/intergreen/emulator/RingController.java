package org.intergreen.emulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intergreen.site.Colour;
import org.intergreen.site.Detector;
import org.intergreen.site.Site;

/**
 * A fully actuated ring-and-barrier controller, programmed from a site's phases. It runs by itself from time 0, and
 * drops all controls if none is written for its backup time. Its monitor lock makes each tick, and each request to its
 * {@link NtcipAgent}, one indivisible step.
 */
public final class RingController {
    private final Site site;
    private final List<PhaseTimer> timers;
    private final Sequencer sequencer;
    private final Unit unit = new Unit();

    private List<Boolean> inputs;
    private long timeDs;

    public RingController(Site site) {
        if (site.phases().isEmpty()) {
            throw new IllegalArgumentException("site " + site.name() + " has no ring-and-barrier phases");
        }
        this.site = site;
        timers =
                site.phases().stream().map(phase -> new PhaseTimer(site, phase)).toList();
        sequencer = new Sequencer(timers);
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
        timers.forEach(timer -> timer.sense(inputs));
        for (; timeDs < nowDs; timeDs++) {
            if (unit.backupTimerExpires()) {
                for (PhaseControl control : PhaseControl.values()) {
                    timers.forEach(timer -> timer.set(control, false));
                }
            }
            if (!unit.stopTime) {
                sequencer.advance(!unit.flashIsWanted());
            }
        }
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

    Unit unit() {
        return unit;
    }

    boolean isNext(PhaseTimer timer) {
        return sequencer.isNext(timer);
    }

    boolean inputIsOn(int detector) {
        return inputs.get(detector);
    }

    boolean isFlashing() {
        return unit.flashIsWanted() && sequencer.isAllRed();
    }
}
