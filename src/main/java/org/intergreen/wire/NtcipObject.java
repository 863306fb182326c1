package org.intergreen.wire;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The objects of NTCIP 1202 and 1201 that Intergreen uses, under the standards' names. */
public enum NtcipObject {
    MAX_PHASES("1.1.1"),
    PHASE_NUMBER("1.1.2.1.1"),
    PHASE_WALK("1.1.2.1.2"),
    PHASE_PEDESTRIAN_CLEAR("1.1.2.1.3"),
    PHASE_MINIMUM_GREEN("1.1.2.1.4"),
    PHASE_PASSAGE("1.1.2.1.5"),
    PHASE_MAXIMUM1("1.1.2.1.6"),
    PHASE_MAXIMUM2("1.1.2.1.7"),
    PHASE_YELLOW_CHANGE("1.1.2.1.8"),
    PHASE_RED_CLEAR("1.1.2.1.9"),
    PHASE_RED_REVERT("1.1.2.1.10"),
    PHASE_STARTUP("1.1.2.1.20"),
    PHASE_OPTIONS("1.1.2.1.21"),
    PHASE_RING("1.1.2.1.22"),
    PHASE_CONCURRENCY("1.1.2.1.23"),

    MAX_PHASE_GROUPS("1.1.3"),
    PHASE_STATUS_GROUP_NUMBER("1.1.4.1.1"),
    PHASE_STATUS_GROUP_REDS("1.1.4.1.2"),
    PHASE_STATUS_GROUP_YELLOWS("1.1.4.1.3"),
    PHASE_STATUS_GROUP_GREENS("1.1.4.1.4"),
    PHASE_STATUS_GROUP_DONT_WALKS("1.1.4.1.5"),
    PHASE_STATUS_GROUP_PED_CLEARS("1.1.4.1.6"),
    PHASE_STATUS_GROUP_WALKS("1.1.4.1.7"),
    PHASE_STATUS_GROUP_VEH_CALLS("1.1.4.1.8"),
    PHASE_STATUS_GROUP_PED_CALLS("1.1.4.1.9"),
    PHASE_STATUS_GROUP_PHASE_ONS("1.1.4.1.10"),
    PHASE_STATUS_GROUP_PHASE_NEXTS("1.1.4.1.11"),

    PHASE_CONTROL_GROUP_NUMBER("1.1.5.1.1"),
    PHASE_CONTROL_GROUP_PHASE_OMIT("1.1.5.1.2"),
    PHASE_CONTROL_GROUP_PED_OMIT("1.1.5.1.3"),
    PHASE_CONTROL_GROUP_HOLD("1.1.5.1.4"),
    PHASE_CONTROL_GROUP_FORCE_OFF("1.1.5.1.5"),
    PHASE_CONTROL_GROUP_VEH_CALL("1.1.5.1.6"),
    PHASE_CONTROL_GROUP_PED_CALL("1.1.5.1.7"),

    MAX_VEHICLE_DETECTORS("1.2.1"),
    VEHICLE_DETECTOR_NUMBER("1.2.2.1.1"),
    VEHICLE_DETECTOR_OPTIONS("1.2.2.1.2"),
    VEHICLE_DETECTOR_CALL_PHASE("1.2.2.1.4"),
    VEHICLE_DETECTOR_SWITCH_PHASE("1.2.2.1.5"),
    VEHICLE_DETECTOR_DELAY("1.2.2.1.6"),
    VEHICLE_DETECTOR_EXTEND("1.2.2.1.7"),
    VEHICLE_DETECTOR_ALARMS("1.2.2.1.13"),
    MAX_VEHICLE_DETECTOR_STATUS_GROUPS("1.2.3"),
    VEHICLE_DETECTOR_STATUS_GROUP_NUMBER("1.2.4.1.1"),
    VEHICLE_DETECTOR_STATUS_GROUP_ACTIVE("1.2.4.1.2"),
    VEHICLE_DETECTOR_STATUS_GROUP_ALARMS("1.2.4.1.3"),
    MAX_PEDESTRIAN_DETECTORS("1.2.6"),
    PEDESTRIAN_DETECTOR_NUMBER("1.2.7.1.1"),
    PEDESTRIAN_DETECTOR_CALL_PHASE("1.2.7.1.2"),
    PEDESTRIAN_DETECTOR_ALARMS("1.2.7.1.6"),

    UNIT_START_UP_FLASH("1.3.1"),
    UNIT_BACKUP_TIME("1.3.3"),
    UNIT_RED_REVERT("1.3.4"),
    UNIT_CONTROL_STATUS("1.3.5"),
    UNIT_FLASH_STATUS("1.3.6"),
    UNIT_ALARM_STATUS2("1.3.7"),
    UNIT_ALARM_STATUS1("1.3.8"),
    SHORT_ALARM_STATUS("1.3.9"),
    UNIT_CONTROL("1.3.10"),
    /** Only in version 3 of the standard. */
    UNIT_USER_DEFINED_BACKUP_TIME("1.3.19"),

    COORD_OPERATIONAL_MODE("1.4.1"),
    MAX_PATTERNS("1.4.5"),
    PATTERN_NUMBER("1.4.7.1.1"),
    PATTERN_CYCLE_TIME("1.4.7.1.2"),
    PATTERN_OFFSET_TIME("1.4.7.1.3"),
    PATTERN_SPLIT_NUMBER("1.4.7.1.4"),
    PATTERN_SEQUENCE_NUMBER("1.4.7.1.5"),
    COORD_PATTERN_STATUS("1.4.10"),
    LOCAL_FREE_STATUS("1.4.11"),
    SYSTEM_PATTERN_CONTROL("1.4.14"),

    MAX_PREEMPTS("1.6.1"),
    PREEMPT_NUMBER("1.6.2.1.1"),
    PREEMPT_TRACK_PHASE("1.6.2.1.12"),
    PREEMPT_DWELL_PHASE("1.6.2.1.13"),
    PREEMPT_EXIT_PHASE("1.6.2.1.15"),
    PREEMPT_STATE("1.6.2.1.16"),
    PREEMPT_CONTROL_NUMBER("1.6.3.1.1"),
    PREEMPT_CONTROL_STATE("1.6.3.1.2"),

    MAX_RINGS("1.7.1"),
    MAX_SEQUENCES("1.7.2"),
    SEQUENCE_NUMBER("1.7.3.1.1"),
    SEQUENCE_RING_NUMBER("1.7.3.1.2"),
    SEQUENCE_DATA("1.7.3.1.3"),
    RING_STATUS("1.7.6.1.1"),

    MAX_CHANNELS("1.8.1"),
    CHANNEL_NUMBER("1.8.2.1.1"),
    CHANNEL_CONTROL_SOURCE("1.8.2.1.2"),
    CHANNEL_CONTROL_TYPE("1.8.2.1.3"),
    CHANNEL_FLASH("1.8.2.1.4"),
    MAX_CHANNEL_STATUS_GROUPS("1.8.3"),
    CHANNEL_STATUS_GROUP_NUMBER("1.8.4.1.1"),
    CHANNEL_STATUS_GROUP_REDS("1.8.4.1.2"),
    CHANNEL_STATUS_GROUP_YELLOWS("1.8.4.1.3"),
    CHANNEL_STATUS_GROUP_GREENS("1.8.4.1.4"),

    MAX_OVERLAPS("1.9.1"),
    OVERLAP_NUMBER("1.9.2.1.1"),
    OVERLAP_TYPE("1.9.2.1.2"),
    OVERLAP_INCLUDED_PHASES("1.9.2.1.3"),
    OVERLAP_MODIFIER_PHASES("1.9.2.1.4"),
    OVERLAP_TRAIL_GREEN("1.9.2.1.5"),
    OVERLAP_TRAIL_YELLOW("1.9.2.1.6"),
    OVERLAP_TRAIL_RED("1.9.2.1.7"),
    MAX_OVERLAP_STATUS_GROUPS("1.9.3"),
    OVERLAP_STATUS_GROUP_NUMBER("1.9.4.1.1"),
    OVERLAP_STATUS_GROUP_REDS("1.9.4.1.2"),
    OVERLAP_STATUS_GROUP_YELLOWS("1.9.4.1.3"),
    OVERLAP_STATUS_GROUP_GREENS("1.9.4.1.4"),

    GLOBAL_SET_ID_PARAMETER("6.1.1"),
    GLOBAL_MAX_MODULES("6.1.2"),
    MODULE_NUMBER("6.1.3.1.1"),
    MODULE_DEVICE_NODE("6.1.3.1.2"),
    MODULE_MAKE("6.1.3.1.3"),
    MODULE_MODEL("6.1.3.1.4"),
    MODULE_VERSION("6.1.3.1.5"),
    MODULE_TYPE("6.1.3.1.6"),
    CONTROLLER_BASE_STANDARDS("6.1.4"),
    GLOBAL_TIME("6.3.1");

    /** NEMA's node for devices. Under it, 1 is actuated signal controllers and 6 is what all devices share. */
    private static final String DEVICES = "1.3.6.1.4.1.1206.4.2";

    /** What {@code moduleDeviceNode} holds on a signal controller. */
    public static final String ASC = DEVICES + ".1";

    private static final Pattern WORD_START = Pattern.compile("_(.)");

    private final String underDevices;

    NtcipObject(String underDevices) {
        this.underDevices = underDevices;
    }

    /** The object that the MIB calls so. */
    public static Optional<NtcipObject> named(String standardName) {
        return Arrays.stream(values())
                .filter(object -> object.standardName().equals(standardName))
                .findFirst();
    }

    /** The identifier of one instance: 0 for a scalar, or a table's row numbers. */
    public int[] oid(int... instance) {
        IntStream object =
                Arrays.stream((DEVICES + "." + underDevices).split("\\.")).mapToInt(Integer::parseInt);
        return IntStream.concat(object, IntStream.of(instance)).toArray();
    }

    /** Whether it stands alone, rather than being a table's column. */
    public boolean isScalar() {
        return underDevices.chars().filter(c -> c == '.').count() == 2;
    }

    /** As the MIB spells it, such as {@code phaseYellowChange}. */
    public String standardName() {
        return WORD_START
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(word -> word.group(1).toUpperCase(Locale.ROOT))
                .replace("SetId", "SetID");
    }
}
