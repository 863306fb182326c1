package org.intergreen.sumo.traci;

/** A value that SUMO can be asked for: the "get" command of its domain, and its number there. */
public enum Variable {
    LOOP_VEHICLE_DATA(0xa0, 0x17),
    LIGHT_STATE(0xa2, 0x20),
    LANE_VEHICLES(0xa3, 0x12),
    VEHICLE_SPEED(0xa4, 0x40),
    VEHICLE_LENGTH(0xa4, 0x44),
    VEHICLE_CLASS(0xa4, 0x49),
    VEHICLE_LANE_POSITION(0xa4, 0x56),
    VEHICLE_NEXT_LIGHTS(0xa4, 0x70),
    TYPE_IDS(0xa5, 0x00),
    TYPE_CLASS(0xa5, 0x49),
    EDGE_PERSONS(0xaa, 0x1a),
    EXPECTED_TRIPS(0xab, 0x7d),
    PERSON_SPEED(0xae, 0x40),
    PERSON_LANE_POSITION(0xae, 0x56),
    PERSON_NEXT_EDGE(0xae, 0xc1);

    final int getCommand;
    final int number;

    Variable(int getCommand, int number) {
        this.getCommand = getCommand;
        this.number = number;
    }
}
