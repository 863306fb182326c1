package org.intergreen.wire.modbus;

/** Modbus's four address spaces. */
public enum Table {
    COILS,
    DISCRETE_INPUTS,
    HOLDING_REGISTERS,
    INPUT_REGISTERS;

    public static final int MAX_ADDRESS = 0xFFFF;

    public boolean hasRegisters() {
        return this == HOLDING_REGISTERS || this == INPUT_REGISTERS;
    }

    public boolean isWritable() {
        return this == COILS || this == HOLDING_REGISTERS;
    }

    public int bitsPerAddress() {
        return hasRegisters() ? Short.SIZE : 1;
    }

    /** The most addresses in one request. */
    public int maxRead() {
        return hasRegisters() ? 125 : 2000;
    }

    public int maxWrite() {
        return hasRegisters() ? 123 : 1968;
    }

    /** The data bytes that carry this many addresses. */
    public int bytes(int addresses) {
        return (addresses * bitsPerAddress() + Byte.SIZE - 1) / Byte.SIZE;
    }
}
