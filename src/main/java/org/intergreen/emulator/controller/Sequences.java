package org.intergreen.emulator.controller;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.intergreen.site.Phase;

/**
 * The orders in which the rings may serve their phases, and which of them each pattern uses. At first sequence 1 is the
 * site's. Between barriers, sequence 2 reverses every ring, 3 the first ring and 4 the others.
 */
final class Sequences {
    static final int COUNT = 4;
    static final int PATTERNS = 16;

    private final List<Phase> phases;
    private final int rings;
    private final List<List<Integer>> orders = new ArrayList<>();
    private final int[] byPattern =
            IntStream.rangeClosed(1, PATTERNS).map(n -> n <= COUNT ? n : 1).toArray();

    Sequences(List<Phase> phases) {
        this.phases = phases;
        rings = phases.stream().mapToInt(Phase::ring).max().orElseThrow();
        for (int sequence = 1; sequence <= COUNT; sequence++) {
            for (int ring = 1; ring <= rings; ring++) {
                List<Phase> members = new ArrayList<>(members(ring));
                if (sequence == 2 || sequence == (ring == 1 ? 3 : 4)) {
                    Collections.reverse(members);
                }
                members.sort(Comparator.comparingInt(Phase::side));
                orders.add(members.stream().map(Phase::number).toList());
            }
        }
    }

    int rings() {
        return rings;
    }

    List<Integer> order(int sequence, int ring) {
        return orders.get((sequence - 1) * rings + ring - 1);
    }

    /** Whether this lists each of the ring's phases once, with none moved across a barrier. */
    boolean fits(int ring, List<Integer> order) {
        List<Phase> members = members(ring);
        List<Integer> sides = order.stream()
                .distinct()
                .flatMap(number -> members.stream().filter(phase -> phase.number() == number))
                .map(Phase::side)
                .toList();
        return order.size() == members.size()
                && sides.equals(members.stream().map(Phase::side).sorted().toList());
    }

    void setOrder(int sequence, int ring, List<Integer> order) {
        orders.set((sequence - 1) * rings + ring - 1, List.copyOf(order));
    }

    int ofPattern(int pattern) {
        return byPattern[pattern - 1];
    }

    void setOfPattern(int pattern, int sequence) {
        byPattern[pattern - 1] = sequence;
    }

    void copy(Sequences other) {
        Collections.copy(orders, other.orders);
        System.arraycopy(other.byPattern, 0, byPattern, 0, PATTERNS);
    }

    int checksum() {
        return 31 * orders.stream().flatMap(List::stream).toList().hashCode() + Arrays.hashCode(byPattern);
    }

    private List<Phase> members(int ring) {
        return phases.stream().filter(phase -> phase.ring() == ring).toList();
    }
}
