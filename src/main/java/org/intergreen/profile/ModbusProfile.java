package org.intergreen.profile;

/** A Modbus RTU I/O module and its register map. */
public record ModbusProfile(String name, String title, Evidence evidence) implements Profile {}
