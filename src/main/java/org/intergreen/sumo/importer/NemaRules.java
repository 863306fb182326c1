package org.intergreen.sumo.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.intergreen.site.Intergreens;
import org.intergreen.site.Movement.Turn;
import org.intergreen.site.Phase;
import org.intergreen.site.SignalGroup.Kind;
import org.intergreen.site.Tenths;
import org.intergreen.sumo.importer.NemaRings.Slot;
import org.intergreen.sumo.scenario.Programme;

/** Groups, times and phases from a NEMA programme: a group for each phase, and one for each phase's crossings. */
final class NemaRules {
    private static final int WALK_DS = 70;
    /** 3.5 feet a second. */
    private static final double WALKING_MPS = 1.0668;

    private static final double RED_CLEARANCE_S = 2;
    private static final double PASSAGE_S = 2;

    private final Links links;
    private final List<Slot> slots;
    private final Assumptions assumptions;
    private final List<Group> groups = new ArrayList<>();

    /** A crossing that can go with no phase has no entry. */
    private final Map<Group, Slot> slotOf = new HashMap<>();

    private NemaRules(Links links, NemaRings rings, Assumptions assumptions) {
        this.links = links;
        this.slots = rings.slots();
        this.assumptions = assumptions;
    }

    static Rules derive(Links links, NemaRings rings, GroupNames names, Assumptions assumptions) {
        NemaRules rules = new NemaRules(links, rings, assumptions);
        rules.formVehicleGroups();
        rules.formPedestrianGroups();
        names.assign(rules.groups, false);
        Intergreens intergreens = Rules.matrix(rules.groups, rules::intergreenDs);
        List<Phase> phases = rules.phases();
        rules.recordAssumptions();
        MaximumWait.assume(rules.groups, intergreens, rules.longestCycleDs(), assumptions);
        return new Rules(rules.groups, intergreens, phases, rules::endsAlone);
    }

    /** A link belongs to a phase that protects it, and of those to the smallest, which might otherwise have none. */
    private void formVehicleGroups() {
        List<Integer> vehicleLinks = links.withEntries().stream()
                .filter(link -> !links.isPedestrian(link))
                .toList();
        Set<Integer> taken = new HashSet<>();
        for (Slot slot :
                slots.stream().sorted(Comparator.comparingInt(Slot::number)).toList()) {
            List<Integer> green = vehicleLinks.stream()
                    .filter(link -> Links.isGreen(slot.state(), link))
                    .toList();
            List<Integer> own = green.stream()
                    .filter(link -> owner(link).equals(slot))
                    .flatMap(link -> links.withSecondSignals(link).stream())
                    .filter(taken::add)
                    .toList();
            if (own.isEmpty()) {
                assumptions.add("Phase " + slot.number() + " is left out: it has no vehicle link of its own.");
                continue;
            }
            Group group = new Group(links.kind(own), own);
            green.stream().filter(link -> !own.contains(link)).forEach(group.permissiveLinks::add);
            group.yellowDs = yellowDs(slot);
            group.minGreenDs = minGreenDs(slot);
            groups.add(group);
            slotOf.put(group, slot);
        }
    }

    private Slot owner(int link) {
        return slots.stream()
                .filter(slot -> Links.isGreen(slot.state(), link))
                .min(Comparator.<Slot, Boolean>comparing(slot -> slot.state().charAt(link) != 'G')
                        .thenComparingInt(slot -> slot.state().replace("r", "").length()))
                .orElseThrow();
    }

    private void formPedestrianGroups() {
        List<Group> vehicles = List.copyOf(groups);
        List<Integer> crossings = new ArrayList<>(
                links.withEntries().stream().filter(links::isPedestrian).toList());
        for (Group vehicle : vehicles) {
            List<Integer> beside = crossings.stream()
                    .filter(link -> carrier(link, vehicles).equals(Optional.of(vehicle)))
                    .toList();
            if (!beside.isEmpty()) {
                slotOf.put(addPedestrianGroup(beside), slot(vehicle));
                crossings.removeAll(beside);
            }
        }
        crossings.forEach(link -> addPedestrianGroup(List.of(link)));
    }

    private Group addPedestrianGroup(List<Integer> crossings) {
        Group group = new Group(
                Kind.PEDESTRIAN,
                crossings.stream()
                        .flatMap(link -> links.withSecondSignals(link).stream())
                        .distinct()
                        .filter(link -> groups.stream().noneMatch(other -> other.links.contains(link)))
                        .toList());
        group.minGreenDs = WALK_DS;
        group.yellowDs = (int) Math.ceil(links.longestCrossingM(crossings) / WALKING_MPS) * Tenths.PER_SECOND;
        groups.add(group);
        return group;
    }

    /**
     * The phase in which the programme shows a crossing green. If there is none, one during which only turning traffic
     * meets it, and if possible only traffic that already gives way.
     */
    private Optional<Group> carrier(int crossing, List<Group> vehicles) {
        boolean shown =
                vehicles.stream().anyMatch(group -> Links.isGreen(slot(group).state(), crossing));
        return vehicles.stream()
                .filter(group -> shown
                        ? Links.isGreen(slot(group).state(), crossing)
                        : links.light().hasFoeData() && !goesThrough(foesDuring(slot(group), crossing)))
                .min(Comparator.<Group, Boolean>comparing(group -> !goesThrough(group.links))
                        .thenComparingInt(group -> protectedFoesBeside(slot(group), crossing))
                        .thenComparing(group -> !turnsAcross(group, crossing)));
    }

    private List<Integer> foesDuring(Slot slot, int crossing) {
        return links.light().link(crossing).foes().stream()
                .filter(foe -> slots.stream()
                        .anyMatch(other -> (other.equals(slot) || other.concurrentWith(slot))
                                && Links.isGreen(other.state(), foe)))
                .toList();
    }

    private int protectedFoesBeside(Slot slot, int crossing) {
        return (int) links.light().link(crossing).foes().stream()
                .filter(foe -> slots.stream()
                        .anyMatch(other ->
                                other.concurrentWith(slot) && other.state().charAt(foe) == 'G'))
                .count();
    }

    private boolean turnsAcross(Group group, int crossing) {
        return group.links.stream().anyMatch(link -> links.foes(link, crossing));
    }

    private boolean goesThrough(List<Integer> ofLinks) {
        return links.entries(ofLinks).stream().anyMatch(entry -> Links.turn(entry) == Turn.THROUGH);
    }

    private int intergreenDs(Group ending, Group starting) {
        Slot from = slotOf.get(ending);
        Slot to = slotOf.get(starting);
        boolean together = from != null && to != null && (from.equals(to) || from.concurrentWith(to));
        boolean cross = !links.light().hasFoeData()
                || ending.allLinks().stream()
                        .anyMatch(a -> starting.allLinks().stream().anyMatch(b -> links.foes(a, b)));
        if (together || !cross) {
            return Intergreens.COMPATIBLE;
        }
        int clearanceDs = from != null
                ? clearanceDs(from)
                : slots.stream().mapToInt(NemaRules::clearanceDs).reduce(0, Math::max);
        return clearanceDs + (ending.isPedestrian() ? ending.yellowDs : 0);
    }

    private boolean endsAlone(Group ending, Group other) {
        Slot slot = slot(ending);
        return slot.concurrentWith(slot(other))
                && slots.subList(slots.indexOf(slot) + 1, slots.size()).stream()
                        .anyMatch(later -> later.ring() == slot.ring() && later.side() == slot.side());
    }

    private List<Phase> phases() {
        List<Slot> used = slots.stream().filter(slotOf::containsValue).toList();
        int firstSide = used.stream().mapToInt(Slot::side).min().orElse(0);
        return used.stream()
                .map(slot -> new Phase(
                        slot.number(),
                        slot.ring(),
                        slot.side() - firstSide,
                        groupsOf(slot, false).boxed().toList(),
                        groupsOf(slot, true).findFirst(),
                        clearanceDs(slot) - yellowDs(slot),
                        Rules.ceilDs(slot.times().passageS().orElse(PASSAGE_S)),
                        maxGreenDs(slot),
                        slot.recall()))
                .toList();
    }

    private IntStream groupsOf(Slot slot, boolean pedestrian) {
        return IntStream.range(0, groups.size())
                .filter(index -> slot.equals(slotOf.get(groups.get(index)))
                        && groups.get(index).isPedestrian() == pedestrian);
    }

    private int longestCycleDs() {
        int[][] lengthsDs = new int[2][2];
        for (Slot slot : slots) {
            int walkDs = groupsOf(slot, true)
                    .map(index -> WALK_DS + groups.get(index).yellowDs)
                    .sum();
            lengthsDs[slot.side()][slot.ring() - 1] += Math.max(walkDs, maxGreenDs(slot)) + clearanceDs(slot);
        }
        return Math.max(lengthsDs[0][0], lengthsDs[0][1]) + Math.max(lengthsDs[1][0], lengthsDs[1][1]);
    }

    private void recordAssumptions() {
        assumptions.add("A group is the links of one NEMA phase. Its intergreens are that phase's yellow and red"
                + " clearance; none was calculated from distances.");
        List<Group> pedestrians = groups.stream().filter(Group::isPedestrian).toList();
        assumptions.addFor(
                pedestrians,
                "SUMO has no pedestrian times. For %s the walk is 7 s, and the flashing clearance lasts the crossing's"
                        + " length at 1.07 m/s.");
        assumptions.addFor(
                pedestrians.stream()
                        .filter(group -> group.links.stream().anyMatch(link -> !links.isEverGreen(link)))
                        .toList(),
                "The programme never shows %s green. Each goes with a phase whose traffic meets it only when turning,"
                        + " if there is one.");
        assumptions.addListing(
                slots.stream()
                        .filter(slot -> lacksTimes(slot.times()))
                        .map(Slot::number)
                        .toList(),
                "Phases %s lack some times: a missing minimum green is 5 s, yellow 3 s, red clearance 2 s and passage"
                        + " 2 s, and a missing maximum green is the duration.");
    }

    private static boolean lacksTimes(Programme.Phase times) {
        return times.minDurationS().isEmpty()
                || times.maxDurationS().isEmpty()
                || times.yellowS().orElse(0) == 0
                || times.redS().isEmpty()
                || times.passageS().isEmpty();
    }

    private Slot slot(Group group) {
        return Objects.requireNonNull(slotOf.get(group));
    }

    private static int yellowDs(Slot slot) {
        int givenDs = Rules.ceilDs(slot.times().yellowS().orElse(0));
        return givenDs > 0 ? givenDs : StageRules.YELLOW_DS;
    }

    private static int clearanceDs(Slot slot) {
        return yellowDs(slot) + Rules.ceilDs(slot.times().redS().orElse(RED_CLEARANCE_S));
    }

    private static int minGreenDs(Slot slot) {
        return Math.max(
                Tenths.PER_SECOND, Rules.ceilDs(slot.times().minDurationS().orElse(StageRules.MIN_GREEN_DS / 10.0)));
    }

    private static int maxGreenDs(Slot slot) {
        int givenDs =
                Rules.ceilDs(slot.times().maxDurationS().orElse(slot.times().durationS()));
        return Tenths.ceilSeconds(Math.max(givenDs, minGreenDs(slot))) * Tenths.PER_SECOND;
    }
}
