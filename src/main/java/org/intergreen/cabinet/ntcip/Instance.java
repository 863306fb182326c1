package org.intergreen.cabinet.ntcip;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.intergreen.wire.NtcipObject;
import org.snmp4j.smi.OID;

/** An object identifier, with its name for messages, such as {@code phaseYellowChange.2}. */
record Instance(OID oid, String name) {

    static Instance of(NtcipObject object, int... rows) {
        String suffix = Arrays.stream(rows).mapToObj(Integer::toString).collect(Collectors.joining("."));
        return new Instance(new OID(object.oid(rows)), object.standardName() + "." + suffix);
    }

    static Instance scalar(NtcipObject object) {
        return of(object, 0);
    }
}
