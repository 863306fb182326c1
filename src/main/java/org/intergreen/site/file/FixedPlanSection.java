package org.intergreen.site.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intergreen.site.FixedPlan;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;
import org.intergreen.site.text.Problems;
import org.intergreen.site.text.Quantities;
import org.intergreen.site.text.Value;
import org.intergreen.site.text.Words;

/** Reads the site's own fixed-time plan, and checks that it is legal in every cycle and serves every group. */
final class FixedPlanSection {
    private final Value section;
    private final Names names;
    private final Problems problems;
    private final List<FixedPlan.Green> greens = new ArrayList<>();
    private final Map<FixedPlan.Green, Integer> lines = new HashMap<>();
    private final int cycleDs;
    private final boolean whole;

    FixedPlanSection(Value section, Names names, Problems problems) {
        this.section = section;
        this.names = names;
        this.problems = problems;
        int before = problems.count();
        Value.Fields fields = section.fields("cycle", "greens");
        cycleDs = Quantities.timeDs(fields.require("cycle"), 1).orElse(Quantities.MAX_DS);
        List<Value> items = fields.require("greens").items();
        if (items.size() > 16 * Site.MAX_GROUPS) {
            section.report("has more than " + 16 * Site.MAX_GROUPS + " greens");
        } else {
            items.forEach(this::readGreen);
        }
        whole = problems.count() == before;
    }

    FixedPlan plan() {
        return new FixedPlan(cycleDs, greens);
    }

    private void readGreen(Value item) {
        Value.Fields fields = item.called("a green of the fixed plan").fields("group", "start", "length");
        FixedPlan.Green green = new FixedPlan.Green(
                names.find(fields.require("group")).orElse(0),
                Quantities.timeDs(fields.require("start"), 0).orElse(0),
                Quantities.timeDs(fields.require("length"), 1).orElse(1));
        if (green.startDs() >= cycleDs) {
            fields.get("start").report("must lie within the cycle of " + Words.seconds(cycleDs));
        }
        if (green.lengthDs() > cycleDs) {
            fields.get("length").report("is more than the cycle of " + Words.seconds(cycleDs));
        }
        greens.add(green);
        lines.put(green, item.line());
    }

    void check(Site site) {
        if (!whole) {
            return;
        }
        for (int group = 0; group < site.groupCount(); group++) {
            checkSequence(site.group(group), greensOf(group));
        }
        for (int i = 0; i < greens.size(); i++) {
            for (int j = 0; j < greens.size(); j++) {
                checkPair(site, greens.get(i), greens.get(j), i > j);
            }
        }
    }

    private List<FixedPlan.Green> greensOf(int group) {
        return greens.stream()
                .filter(green -> green.group() == group)
                .sorted(Comparator.comparingInt(FixedPlan.Green::startDs))
                .toList();
    }

    private void checkSequence(SignalGroup group, List<FixedPlan.Green> own) {
        String name = Words.quote(group.name());
        if (own.isEmpty()) {
            problems.add(section.line(), "the fixed plan never gives " + name + " green");
        }
        if (own.size() == 1 && own.get(0).lengthDs() == cycleDs) {
            return;
        }
        for (int i = 0; i < own.size(); i++) {
            FixedPlan.Green green = own.get(i);
            int nextStartDs =
                    i + 1 < own.size() ? own.get(i + 1).startDs() : own.get(0).startDs() + cycleDs;
            int pauseDs = nextStartDs - endDs(green);
            if (pauseDs <= 0) {
                report(
                        green,
                        "has greens of " + name
                                + " that touch or overlap; join them, as a green may run over the cycle's end");
                continue;
            }
            if (green.lengthDs() < group.minGreenDs()) {
                report(
                        green,
                        "gives " + name + " " + Words.seconds(green.lengthDs())
                                + " of green, less than its minGreen of " + Words.seconds(group.minGreenDs()));
            }
            if (pauseDs <= group.yellowDs() + group.redAmberDs()) {
                report(
                        green,
                        "leaves " + Words.seconds(pauseDs) + " between greens of " + name
                                + ", so that no red shows after yellow and before red-amber or green");
            }
            if (pauseDs > group.maxWaitDs()) {
                report(
                        green,
                        "keeps " + name + " waiting for " + Words.seconds(pauseDs) + ", more than its maxWait of "
                                + Words.seconds(group.maxWaitDs()));
            }
        }
    }

    private void checkPair(Site site, FixedPlan.Green first, FixedPlan.Green second, boolean firstIsListedLater) {
        SignalGroup group = site.group(first.group());
        String a = names.quoted(first.group());
        String b = names.quoted(second.group());
        if (site.intergreens().conflict(first.group(), second.group())) {
            int gapDs = Math.floorMod(second.startDs() - endDs(first), cycleDs);
            int neededDs = Gaps.effectiveDs(site, first.group(), second.group());
            if (overlaps(first.startDs(), first.lengthDs(), second)) {
                if (firstIsListedLater) {
                    report(first, "has the conflicting groups " + a + " and " + b + " green together");
                }
            } else if (gapDs < neededDs) {
                report(
                        second,
                        "starts " + b + " " + Words.seconds(gapDs) + " after the green of " + a + " ends; it needs "
                                + Words.seconds(neededDs));
            }
        } else if (group.yieldsTo().contains(second.group())
                && site.group(second.group()).kind() != SignalGroup.Kind.PEDESTRIAN
                && first.lengthDs() < cycleDs
                && group.yellowDs() > 0
                && overlaps(endDs(first), group.yellowDs(), second)) {
            report(first, "has a yellow trap: " + a + " shows yellow while " + b + ", which it yields to, is green");
        }
    }

    private boolean overlaps(int startDs, int lengthDs, FixedPlan.Green green) {
        return Math.floorMod(green.startDs() - startDs, cycleDs) < lengthDs
                || Math.floorMod(startDs - green.startDs(), cycleDs) < green.lengthDs();
    }

    private static int endDs(FixedPlan.Green green) {
        return green.startDs() + green.lengthDs();
    }

    private void report(FixedPlan.Green green, String predicate) {
        problems.add(lines.getOrDefault(green, section.line()), "the fixed plan " + predicate);
    }
}
