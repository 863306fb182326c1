package org.intergreen.cabinet.ntcip;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.intergreen.cabinet.CabinetException;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

/** The answer to one GET. */
record Values(Map<Instance, Variable> variables) {

    int integer(Instance instance) throws CabinetException {
        if (variables.get(instance) instanceof Integer32 value) {
            return value.getValue();
        }
        throw new CabinetException("the controller's " + instance.name() + " is not an integer");
    }

    /** One phase to an octet. Some controllers pad the string with zeros, which are dropped. */
    List<Integer> phases(Instance instance) throws CabinetException {
        if (!(variables.get(instance) instanceof OctetString octets)) {
            throw new CabinetException("the controller's " + instance.name() + " is not an octet string");
        }
        List<Integer> phases = new ArrayList<>();
        for (byte octet : octets.getValue()) {
            if (octet != 0) {
                phases.add(Byte.toUnsignedInt(octet));
            }
        }
        return phases;
    }
}
