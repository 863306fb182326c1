package org.intergreen.cabinet.ntcip;

import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.snmp.Instance;
import org.intergreen.cabinet.snmp.Values;
import org.intergreen.wire.Ntcip;
import org.intergreen.wire.NtcipObject;

/** The place of one phase, overlap or detector in a column of masks. */
record Bit(Instance mask, int bit) {
    static Bit of(NtcipObject column, int number) {
        return new Bit(Instance.of(column, Ntcip.group(number)), Ntcip.bit(number));
    }

    boolean isSet(Values values) throws CabinetException {
        return (values.integer(mask) & bit) != 0;
    }

    /** For a mask that a controller need not have. */
    boolean isSetIfPresent(Values values) throws CabinetException {
        return values.has(mask) && isSet(values);
    }
}
