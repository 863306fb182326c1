package org.intergreen.emulator;

import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.snmp4j.agent.MOAccess;
import org.snmp4j.agent.mo.MOAccessImpl;
import org.snmp4j.agent.mo.MOScalar;
import org.snmp4j.agent.request.SubRequest;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;

/** One instance of an SNMP object, whose value lives in the controller. */
final class LiveObject extends MOScalar<Variable> {
    private final Supplier<Variable> reader;
    private final int min;
    private final int max;
    private final IntConsumer writer;

    private LiveObject(int[] oid, MOAccess access, Supplier<Variable> reader, int min, int max, IntConsumer writer) {
        super(new OID(oid), access, reader.get());
        this.reader = reader;
        this.min = min;
        this.max = max;
        this.writer = writer;
    }

    static LiveObject readOnly(int[] oid, IntSupplier reader) {
        return new LiveObject(
                oid, MOAccessImpl.ACCESS_READ_ONLY, () -> new Integer32(reader.getAsInt()), 0, 0, v -> {});
    }

    static LiveObject octets(int[] oid, byte[] octets) {
        return new LiveObject(oid, MOAccessImpl.ACCESS_READ_ONLY, () -> new OctetString(octets), 0, 0, v -> {});
    }

    static LiveObject writable(int[] oid, int min, int max, IntSupplier reader, IntConsumer writer) {
        return new LiveObject(
                oid, MOAccessImpl.ACCESS_READ_WRITE, () -> new Integer32(reader.getAsInt()), min, max, writer);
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
        int wanted = request.getVariableBinding().getVariable().toInt();
        return wanted < min || wanted > max ? SnmpConstants.SNMP_ERROR_WRONG_VALUE : SnmpConstants.SNMP_ERROR_SUCCESS;
    }

    @Override
    public int setValue(Variable wanted) {
        writer.accept(wanted.toInt());
        return SnmpConstants.SNMP_ERROR_SUCCESS;
    }
}
