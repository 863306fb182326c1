package org.intergreen.emulator.snmp;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.snmp4j.agent.mo.MOAccessImpl;
import org.snmp4j.agent.mo.MOScalar;
import org.snmp4j.agent.request.SubRequest;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;

/** One instance of an SNMP object, whose value lives in the controller. */
final class LiveObject extends MOScalar<Variable> {
    record Writer(Predicate<Variable> accepts, Consumer<Variable> store) {}

    private final String name;
    private final Supplier<Variable> reader;
    private final @Nullable Writer writer;

    /** @param name as the MIB spells it, with the instance */
    LiveObject(String name, OID oid, Supplier<Variable> reader, @Nullable Writer writer) {
        // Only a write needs the type, and reading some objects clears them.
        super(
                oid,
                writer == null ? MOAccessImpl.ACCESS_READ_ONLY : MOAccessImpl.ACCESS_READ_WRITE,
                writer == null ? null : reader.get());
        this.name = name;
        this.reader = reader;
        this.writer = writer;
    }

    String name() {
        return name;
    }

    // A scalar would claim its whole object, and with it the other rows of a table's column.

    @Override
    public OID getLowerBound() {
        return oid;
    }

    @Override
    public OID getUpperBound() {
        return oid;
    }

    @Override
    public boolean isUpperIncluded() {
        return true;
    }

    @Override
    public Variable getValue() {
        return reader.get();
    }

    @Override
    public int isValueOK(SubRequest<?> request) {
        return writer != null
                        && writer.accepts().test(request.getVariableBinding().getVariable())
                ? SnmpConstants.SNMP_ERROR_SUCCESS
                : SnmpConstants.SNMP_ERROR_WRONG_VALUE;
    }

    @Override
    public int setValue(Variable wanted) {
        if (writer != null) {
            writer.store().accept(wanted);
        }
        return SnmpConstants.SNMP_ERROR_SUCCESS;
    }
}
