package org.intergreen.cabinet;

import java.util.Set;

/** The six phase controls of NTCIP 1202, each a set of phase numbers. */
public record PhaseCommand(
        Set<Integer> hold,
        Set<Integer> forceOff,
        Set<Integer> omit,
        Set<Integer> call,
        Set<Integer> pedestrianOmit,
        Set<Integer> pedestrianCall) {

    /** Leaves the controller to run by itself. */
    public static final PhaseCommand RELEASE =
            new PhaseCommand(Set.of(), Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

    public PhaseCommand {
        hold = Set.copyOf(hold);
        forceOff = Set.copyOf(forceOff);
        omit = Set.copyOf(omit);
        call = Set.copyOf(call);
        pedestrianOmit = Set.copyOf(pedestrianOmit);
        pedestrianCall = Set.copyOf(pedestrianCall);
    }
}
