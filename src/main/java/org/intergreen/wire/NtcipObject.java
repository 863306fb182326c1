package org.intergreen.wire;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The objects of NTCIP 1202 that Intergreen uses, under the standard's names. */
public enum NtcipObject {
    MAX_PHASES("1.1"),
    PHASE_NUMBER("1.2.1.1"),
    PHASE_WALK("1.2.1.2"),
    PHASE_PEDESTRIAN_CLEAR("1.2.1.3"),
    PHASE_MINIMUM_GREEN("1.2.1.4"),
    PHASE_PASSAGE("1.2.1.5"),
    PHASE_MAXIMUM1("1.2.1.6"),
    PHASE_YELLOW_CHANGE("1.2.1.8"),
    PHASE_RED_CLEAR("1.2.1.9"),
    PHASE_RED_REVERT("1.2.1.10"),
    PHASE_OPTIONS("1.2.1.21"),
    PHASE_RING("1.2.1.22"),
    PHASE_CONCURRENCY("1.2.1.23"),

    MAX_PHASE_GROUPS("1.3"),
    PHASE_STATUS_GROUP_NUMBER("1.4.1.1"),
    PHASE_STATUS_GROUP_REDS("1.4.1.2"),
    PHASE_STATUS_GROUP_YELLOWS("1.4.1.3"),
    PHASE_STATUS_GROUP_GREENS("1.4.1.4"),
    PHASE_STATUS_GROUP_DONT_WALKS("1.4.1.5"),
    PHASE_STATUS_GROUP_PED_CLEARS("1.4.1.6"),
    PHASE_STATUS_GROUP_WALKS("1.4.1.7"),
    PHASE_STATUS_GROUP_VEH_CALLS("1.4.1.8"),
    PHASE_STATUS_GROUP_PED_CALLS("1.4.1.9"),
    PHASE_STATUS_GROUP_PHASE_ONS("1.4.1.10"),
    PHASE_STATUS_GROUP_PHASE_NEXTS("1.4.1.11"),

    PHASE_CONTROL_GROUP_NUMBER("1.5.1.1"),
    PHASE_CONTROL_GROUP_PHASE_OMIT("1.5.1.2"),
    PHASE_CONTROL_GROUP_PED_OMIT("1.5.1.3"),
    PHASE_CONTROL_GROUP_HOLD("1.5.1.4"),
    PHASE_CONTROL_GROUP_FORCE_OFF("1.5.1.5"),
    PHASE_CONTROL_GROUP_VEH_CALL("1.5.1.6"),
    PHASE_CONTROL_GROUP_PED_CALL("1.5.1.7"),

    MAX_VEHICLE_DETECTORS("2.1"),
    MAX_VEHICLE_DETECTOR_STATUS_GROUPS("2.3"),
    VEHICLE_DETECTOR_STATUS_GROUP_NUMBER("2.4.1.1"),
    VEHICLE_DETECTOR_STATUS_GROUP_ACTIVE("2.4.1.2"),

    UNIT_BACKUP_TIME("3.3"),
    UNIT_RED_REVERT("3.4"),
    UNIT_CONTROL_STATUS("3.5"),
    UNIT_FLASH_STATUS("3.6"),
    UNIT_ALARM_STATUS2("3.7"),
    UNIT_ALARM_STATUS1("3.8"),
    SHORT_ALARM_STATUS("3.9"),
    /** Only in version 3 of the standard. */
    UNIT_USER_DEFINED_BACKUP_TIME("3.19"),

    COORD_OPERATIONAL_MODE("4.1"),
    PATTERN_SEQUENCE_NUMBER("4.7.1.5"),
    COORD_PATTERN_STATUS("4.10"),
    SYSTEM_PATTERN_CONTROL("4.14"),

    MAX_RINGS("7.1"),
    MAX_SEQUENCES("7.2"),
    SEQUENCE_NUMBER("7.3.1.1"),
    SEQUENCE_RING_NUMBER("7.3.1.2"),
    SEQUENCE_DATA("7.3.1.3");

    /** The node of actuated signal controllers. */
    private static final String ASC = "1.3.6.1.4.1.1206.4.2.1";

    private static final Pattern WORD_START = Pattern.compile("_(.)");

    private final String underAsc;

    NtcipObject(String underAsc) {
        this.underAsc = underAsc;
    }

    /** The identifier of one instance: 0 for a scalar, or a table's row numbers. */
    public int[] oid(int... instance) {
        IntStream object = Arrays.stream((ASC + "." + underAsc).split("\\.")).mapToInt(Integer::parseInt);
        return IntStream.concat(object, IntStream.of(instance)).toArray();
    }

    /** As the MIB spells it, such as {@code phaseYellowChange}. */
    public String standardName() {
        return WORD_START
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT));
    }
}
