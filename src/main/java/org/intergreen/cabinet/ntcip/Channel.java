package org.intergreen.cabinet.ntcip;

import static org.intergreen.wire.NtcipObject.CHANNEL_CONTROL_SOURCE;
import static org.intergreen.wire.NtcipObject.CHANNEL_CONTROL_TYPE;

import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.snmp.Instance;
import org.intergreen.wire.Ntcip;

/**
 * What drives a load switch.
 *
 * @param type a {@code channelControlType}
 * @param source the number of the phase or overlap; 0 if the channel is unused
 */
public record Channel(int type, int source) {

    static Channel read(Facts facts, int number) throws CabinetException {
        int source = facts.integer(Instance.of(CHANNEL_CONTROL_SOURCE, number), 0);
        int type = source == 0 ? Ntcip.CHANNEL_OTHER : facts.integer(Instance.of(CHANNEL_CONTROL_TYPE, number), 0);
        return new Channel(type, source);
    }

    @Override
    public String toString() {
        if (source == 0) {
            return "nothing";
        }
        return switch (type) {
            case Ntcip.CHANNEL_VEHICLE -> "phase " + source;
            case Ntcip.CHANNEL_PEDESTRIAN -> "the walk of phase " + source;
            case Ntcip.CHANNEL_OVERLAP -> "overlap " + source;
            default -> "source " + source + " of type " + type;
        };
    }
}
