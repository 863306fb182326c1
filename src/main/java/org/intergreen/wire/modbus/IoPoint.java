package org.intergreen.wire.modbus;

/**
 * One input or output of a module.
 *
 * @param address as on the wire, from 0
 * @param bit within a register, from the least significant; 0 for a coil or a discrete input
 * @param inverted whether 0 means on
 */
public record IoPoint(Table table, int address, int bit, boolean inverted) {

    /** Whether the point is on, given the value at its address. */
    public boolean isOn(int value) {
        return ((value >> bit & 1) == 1) != inverted;
    }

    /** The value at its address, with this point turned on or off. */
    public int set(int value, boolean on) {
        return on != inverted ? value | 1 << bit : value & ~(1 << bit);
    }
}
