package org.intergreen.cabinet.ntcip;

import java.util.List;
import java.util.Map;
import org.intergreen.cabinet.CabinetException;

/** Exchanges with one SNMP agent. Each call is one request. */
interface SnmpSession extends AutoCloseable {
    /** The agent answered that it does not have an object. */
    final class NoSuchObjectException extends CabinetException {
        NoSuchObjectException(String message) {
            super(message);
        }
    }

    Values get(List<Instance> instances) throws CabinetException;

    /** Writes all the values or none. */
    void set(Map<Instance, Integer> values) throws CabinetException;

    @Override
    void close();
}
