package org.intergreen.cabinet.snmp;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.intergreen.wire.NtcipObject;
import org.snmp4j.smi.OID;

/** An object identifier, with its name for messages, such as {@code phaseYellowChange.2}. */
public record Instance(OID oid, String name) {

    public static Instance of(NtcipObject object, int... rows) {
        String suffix = Arrays.stream(rows).mapToObj(Integer::toString).collect(Collectors.joining("."));
        return new Instance(new OID(object.oid(rows)), object.standardName() + "." + suffix);
    }

    public static Instance scalar(NtcipObject object) {
        return of(object, 0);
    }
}
