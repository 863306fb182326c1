package org.intergreen.planner;

import java.util.SplittableRandom;

/** The random changes that the search tries on a list of stages. */
final class Moves {
    private final Timings timings;
    private final SplittableRandom random;

    /** About the time that the shortest stage takes, with the change into it. */
    private final int shortStageS;

    Moves(Timings timings, SplittableRandom random) {
        this.timings = timings;
        this.random = random;
        int totalS = 0;
        for (int group = 0; group < timings.groups; group++) {
            totalS += timings.minGreenS[group] + timings.separationS[group][group];
        }
        shortStageS = totalS / timings.groups;
    }

    void change(Stages stages) {
        int kind = stages.size == 0 ? 99 : random.nextInt(100);
        // Only the first stages are ever carried out, so they get most of the attention.
        int n = Math.min(random.nextInt(stages.size + 1), random.nextInt(stages.size + 1));
        int existing = Math.min(n, stages.size - 1);
        if (kind < 40) {
            retime(stages, random.nextBoolean() ? existing : random.nextInt(stages.size));
        } else if (kind < 58) {
            regroup(stages, random.nextInt(stages.size));
        } else if (kind < 66) {
            swap(stages, existing);
        } else if (kind < 78) {
            remove(stages, existing);
        } else {
            insert(stages, random.nextInt(3) == 0 ? stages.size : n);
        }
    }

    private void retime(Stages stages, int n) {
        int byS = 1 + random.nextInt(random.nextInt(3) == 0 ? 12 : 2);
        int until = random.nextBoolean() ? stages.size : n + 1 + random.nextInt(2);
        stages.shift(n, until, random.nextBoolean() ? byS : -byS);
    }

    private void regroup(Stages stages, int n) {
        int group = random.nextInt(timings.groups);
        if (Groups.has(stages.groups[n], group)) {
            stages.groups[n] &= ~Groups.of(group);
        } else {
            long groups = (stages.groups[n] & ~timings.conflicts[group]) | Groups.of(group);
            stages.groups[n] = random.nextBoolean() ? groups : filled(groups);
        }
    }

    private void swap(Stages stages, int n) {
        if (n + 1 < stages.size) {
            long first = stages.groups[n];
            stages.groups[n] = stages.groups[n + 1];
            stages.groups[n + 1] = first;
            if (n + 2 < stages.size && random.nextBoolean()) {
                // Each takes its length along.
                stages.atS[n + 1] = Math.max(0, stages.atS[n] + stages.atS[n + 2] - stages.atS[n + 1]);
            }
        }
    }

    private void remove(Stages stages, int n) {
        int atS = stages.atS[n];
        for (int count = 1 + random.nextInt(2); count > 0 && n < stages.size; count--) {
            stages.remove(n);
        }
        int gapS = n < stages.size ? stages.atS[n] - atS : 0;
        if (gapS > 0 && random.nextInt(4) > 0) {
            stages.shift(n, random.nextBoolean() ? stages.size : n + 1, -random.nextInt(gapS + 1));
        }
    }

    /** Adds a stage, and sometimes a return to what it interrupts. */
    private void insert(Stages stages, int n) {
        long interrupted = n == 0 ? stages.greenBefore[0] : stages.groups[n - 1];
        long groups = random.nextBoolean() && stages.size > 0
                ? stages.groups[random.nextInt(stages.size)]
                : filled(Groups.of(random.nextInt(timings.groups)));
        int fromS = n == 0 ? 0 : stages.atS[n - 1] + shortStageS;
        int untilS = n == stages.size ? fromS + 2 * shortStageS : stages.atS[n];
        int atS = fromS + random.nextInt(Math.max(1, untilS - fromS + 1));
        stages.insert(n, groups, atS);
        int next = n + 1;
        int freeS = atS + shortStageS + random.nextInt(shortStageS);
        if (random.nextInt(3) == 0) {
            stages.insert(next++, interrupted, freeS);
            freeS += shortStageS + random.nextInt(shortStageS);
        }
        if (next < stages.size && freeS > stages.atS[next] && random.nextInt(4) > 0) {
            stages.shift(next, stages.size, freeS - stages.atS[next]);
        }
    }

    /** Adds most of the groups that fit, in a random order. */
    private long filled(long groups) {
        long candidates = -1L >>> (Long.SIZE - timings.groups) & ~groups;
        for (long rest = groups; rest != 0; rest = Groups.withoutFirst(rest)) {
            candidates &= ~timings.conflicts[Groups.first(rest)];
        }
        long result = groups;
        while (candidates != 0) {
            long rest = candidates;
            for (int skip = random.nextInt(Long.bitCount(candidates)); skip > 0; skip--) {
                rest = Groups.withoutFirst(rest);
            }
            int group = Groups.first(rest);
            candidates &= ~Groups.of(group);
            if (random.nextInt(8) > 0) {
                result |= Groups.of(group);
                candidates &= ~timings.conflicts[group];
            }
        }
        return result;
    }
}
