package org.intergreen.cabinet.ntcip;

import static org.intergreen.wire.NtcipObject.*;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.cabinet.PhaseCabinet;
import org.intergreen.cabinet.PhaseCommand;
import org.intergreen.site.Colour;
import org.intergreen.site.Phase;
import org.intergreen.site.Site;
import org.intergreen.wire.Ntcip;
import org.intergreen.wire.NtcipObject;

/**
 * An NTCIP 1202 controller. It writes the six phase controls and the system pattern, and never a timing. One thread at
 * a time may use it.
 */
public final class NtcipCabinet implements PhaseCabinet {
    private final Site site;
    private final SnmpSession session;
    private final StatusPoll poll;
    private final int groupCount;

    /** Whether the programming has matched the site since the last release or failed read. */
    private boolean checked;

    /** What may be standing in the controller. */
    private PhaseCommand written = PhaseCommand.RELEASE;

    private Set<Integer> greenPhases = Set.of();

    /** Opens a socket and sends nothing yet, so the controller may be offline. */
    public NtcipCabinet(Site site, SnmpTarget target) throws CabinetException {
        this(withPhases(site), new UdpSession(target));
    }

    NtcipCabinet(Site site, SnmpSession session) {
        this.site = site;
        this.session = session;
        poll = new StatusPoll(site);
        groupCount =
                Ntcip.group(site.phases().stream().mapToInt(Phase::number).max().orElseThrow());
    }

    @Override
    public CabinetStatus read() throws CabinetException {
        try {
            CabinetStatus status = poll.read(session, written.pedestrianCall());
            greenPhases = site.phases().stream()
                    .filter(phase -> status.lamps().get(phase.groups().get(0)) == Colour.GREEN)
                    .map(Phase::number)
                    .collect(Collectors.toUnmodifiableSet());
            return status;
        } catch (CabinetException e) {
            // What answers next may have been reprogrammed or replaced.
            checked = false;
            greenPhases = Set.of();
            throw e;
        }
    }

    /**
     * Runs the controller free under this command, or hands it back on {@link PhaseCommand#RELEASE}, which is never
     * refused. A force-off goes only to a phase that was green at the last read: on any other it would lie in wait for
     * the next green.
     */
    @Override
    public void command(PhaseCommand command) throws CabinetException {
        if (command.equals(PhaseCommand.RELEASE)) {
            release();
            return;
        }
        if (!checked) {
            checkProgramming();
        }
        written = command;
        write(command, Ntcip.PATTERN_FREE);
    }

    /** Leaves any standing command to the controller's backup timer. */
    @Override
    public void close() {
        session.close();
    }

    private void checkProgramming() throws CabinetException {
        List<String> differences = ProgrammingCheck.differences(site, session);
        if (!differences.isEmpty()) {
            if (!written.equals(PhaseCommand.RELEASE)) {
                release();
            }
            throw new CabinetException("not taking control of the controller: " + String.join("; ", differences));
        }
        checked = true;
    }

    private void release() throws CabinetException {
        checked = false;
        write(PhaseCommand.RELEASE, Ntcip.PATTERN_STANDBY);
        written = PhaseCommand.RELEASE;
    }

    private void write(PhaseCommand command, int pattern) throws CabinetException {
        Set<Integer> forceOff =
                command.forceOff().stream().filter(greenPhases::contains).collect(Collectors.toSet());
        // In the order that is harmless should a controller apply them one by one: the next phase first, then the end.
        Map<Instance, Integer> values = new LinkedHashMap<>();
        values.put(Instance.scalar(SYSTEM_PATTERN_CONTROL), pattern);
        putMasks(values, PHASE_CONTROL_GROUP_PHASE_OMIT, command.omit());
        putMasks(values, PHASE_CONTROL_GROUP_PED_OMIT, command.pedestrianOmit());
        putMasks(values, PHASE_CONTROL_GROUP_VEH_CALL, command.call());
        putMasks(values, PHASE_CONTROL_GROUP_PED_CALL, command.pedestrianCall());
        putMasks(values, PHASE_CONTROL_GROUP_HOLD, command.hold());
        putMasks(values, PHASE_CONTROL_GROUP_FORCE_OFF, forceOff);
        session.set(values);
    }

    private void putMasks(Map<Instance, Integer> values, NtcipObject column, Set<Integer> phases) {
        for (int group = 1; group <= groupCount; group++) {
            int mask = 0;
            for (int phase : phases) {
                mask |= Ntcip.group(phase) == group ? Ntcip.bit(phase) : 0;
            }
            values.put(Instance.of(column, group), mask);
        }
    }

    private static Site withPhases(Site site) {
        if (site.phases().isEmpty()) {
            throw new IllegalArgumentException("site " + site.name() + " has no ring-and-barrier phases");
        }
        return site;
    }
}
