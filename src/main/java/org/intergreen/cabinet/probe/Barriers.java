package org.intergreen.cabinet.probe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.intergreen.cabinet.CabinetException;
import org.intergreen.cabinet.ntcip.Programming.PhaseRow;

/** Finds the barriers, which a controller stores only as the phases that each phase may time with. */
final class Barriers {
    private Barriers() {}

    /** Each phase's side, from 0, for phases that are listed ring by ring in their order of service. */
    static Map<Integer, Integer> sides(List<PhaseRow> phases) throws CabinetException {
        Map<Integer, Integer> sides = new HashMap<>();
        List<PhaseRow> left = new ArrayList<>(phases);
        for (int side = 0; !left.isEmpty(); side++) {
            for (PhaseRow phase : nextSide(left)) {
                sides.put(phase.number(), side);
                left.remove(phase);
            }
        }
        for (PhaseRow phase : phases) {
            Set<Integer> beside = phases.stream()
                    .filter(other -> other.ring() != phase.ring()
                            && sides.getOrDefault(other.number(), -1).equals(sides.get(phase.number())))
                    .map(PhaseRow::number)
                    .collect(Collectors.toCollection(TreeSet::new));
            if (!beside.equals(phase.concurrent())) {
                throw new CabinetException("phase " + phase.number() + " may time with " + phase.concurrent() + ", but "
                        + beside + " lie between the same barriers; a site has only whole barriers");
            }
        }
        return sides;
    }

    /** The phases that hang together with one that comes first in its ring, if none of them has to wait for another. */
    private static List<PhaseRow> nextSide(List<PhaseRow> left) throws CabinetException {
        for (PhaseRow first : left) {
            List<PhaseRow> side = linked(first, left);
            boolean leads = side.stream()
                    .allMatch(member -> left.subList(0, left.indexOf(member)).stream()
                            .allMatch(earlier -> earlier.ring() != member.ring() || side.contains(earlier)));
            if (leads) {
                return side;
            }
        }
        throw new CabinetException("its rings do not cross the barriers in the same order");
    }

    private static List<PhaseRow> linked(PhaseRow first, List<PhaseRow> left) {
        List<PhaseRow> side = new ArrayList<>(List.of(first));
        for (int i = 0; i < side.size(); i++) {
            PhaseRow member = side.get(i);
            for (PhaseRow other : left) {
                boolean linked = member.concurrent().contains(other.number())
                        || other.concurrent().contains(member.number());
                if (linked && !side.contains(other)) {
                    side.add(other);
                }
            }
        }
        return side;
    }
}
