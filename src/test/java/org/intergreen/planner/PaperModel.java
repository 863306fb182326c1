package org.intergreen.planner;

import java.util.ArrayList;
import java.util.List;
import org.intergreen.site.Colour;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/**
 * The paper's model as the paper states it, with a colour and timers for each group, solved by trying every sequence.
 * It shares no rule with the planner. Times must be whole seconds.
 */
final class PaperModel {
    /** One group at the end of a step. The queue is in {@link GroupDemand}'s units. */
    record State(Colour colour, int timerS, int notGreenS, int queue, int waitS) {}

    private final Site site;
    private final GroupDemand demand;
    private final Weights weights;
    private final int horizonS;
    private final int controlHorizonS;

    PaperModel(Site site, GroupDemand demand, Weights weights, int horizonS, int controlHorizonS) {
        this.site = site;
        this.demand = demand;
        this.weights = weights;
        this.horizonS = horizonS;
        this.controlHorizonS = controlHorizonS;
    }

    List<State> start(SignalState signals) {
        List<State> states = new ArrayList<>();
        for (int i = 0; i < site.groupCount(); i++) {
            SignalState.Lamp lamp = signals.lamps().get(i);
            states.add(new State(
                    lamp.colour(), lamp.ageDs() / 10, lamp.sinceGreenDs() / 10, demand.queue[i], demand.waitS[i]));
        }
        return states;
    }

    double leastCost(List<State> before, int step) {
        double least = step == horizonS ? 0 : Double.POSITIVE_INFINITY;
        for (int switching = 0; step < horizonS && switching < 1 << before.size(); switching++) {
            List<Colour> colours = new ArrayList<>();
            for (int i = 0; i < before.size(); i++) {
                colours.add(
                        (switching >> i & 1) == 1
                                ? next(i, before.get(i).colour())
                                : before.get(i).colour());
            }
            if (isLegal(before, colours, step)) {
                List<State> after = advance(before, colours, step);
                least = Math.min(least, cost(before, after, step) + leastCost(after, step + 1));
            }
        }
        return least;
    }

    /** Infinite if the plan breaks a rule. */
    double costOf(Plan plan, List<State> start) {
        double total = 0;
        List<State> before = start;
        for (int step = 0; step < horizonS; step++) {
            List<Colour> colours = new ArrayList<>();
            for (int i = 0; i < before.size(); i++) {
                colours.add(plan.colour(i, site.group(i), step));
            }
            List<State> after = advance(before, colours, step);
            total += isLegal(before, colours, step) ? cost(before, after, step) : Double.POSITIVE_INFINITY;
            before = after;
        }
        return total;
    }

    private Colour next(int i, Colour colour) {
        SignalGroup group = site.group(i);
        return switch (colour) {
            case RED -> group.redAmberDs() > 0 ? Colour.RED_AMBER : Colour.GREEN;
            case RED_AMBER -> Colour.GREEN;
            case GREEN -> group.yellowDs() > 0 ? Colour.YELLOW : Colour.RED;
            case YELLOW -> Colour.RED;
        };
    }

    private boolean isLegal(List<State> before, List<Colour> colours, int step) {
        for (int i = 0; i < colours.size(); i++) {
            SignalGroup group = site.group(i);
            State was = before.get(i);
            boolean changes = colours.get(i) != was.colour();
            boolean timely = switch (was.colour()) {
                case YELLOW -> changes == (was.timerS() * 10 == group.yellowDs());
                case RED_AMBER -> changes == (was.timerS() * 10 == group.redAmberDs());
                case GREEN -> !changes || (step < controlHorizonS && was.timerS() * 10 >= group.minGreenDs());
                case RED -> !changes || step < controlHorizonS;
            };
            if (!timely || (changes && colours.get(i) != next(i, was.colour()))) {
                return false;
            }
            for (int j = 0; j < colours.size(); j++) {
                boolean conflict = site.intergreens().conflict(i, j);
                boolean bothShow = colours.get(i) != Colour.RED && colours.get(j) != Colour.RED;
                boolean tooSoon = changes
                        && colours.get(i) == Colour.GREEN
                        && before.get(j).notGreenS() * 10 < site.intergreens().ds(j, i);
                boolean trap = group.yieldsTo().contains(j)
                        && site.group(j).kind() != SignalGroup.Kind.PEDESTRIAN
                        && colours.get(i) == Colour.YELLOW
                        && colours.get(j) == Colour.GREEN;
                if (trap || (conflict && (bothShow || tooSoon))) {
                    return false;
                }
            }
        }
        return true;
    }

    private List<State> advance(List<State> before, List<Colour> colours, int step) {
        List<State> after = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            State was = before.get(i);
            int green = colours.get(i) == Colour.GREEN ? 1 : 0;
            int arrivals = demand.arrivals[i][step];
            int queue = was.queue() + arrivals - Math.min(demand.maxFlow[i], green * (arrivals + was.queue()));
            after.add(new State(
                    colours.get(i),
                    colours.get(i) == was.colour() ? was.timerS() + 1 : 1,
                    (was.notGreenS() + 1) * (1 - green),
                    queue,
                    (was.waitS() + 1) * (1 - green) * (queue >= 1 ? 1 : 0)));
        }
        return after;
    }

    private double cost(List<State> before, List<State> after, int step) {
        double cost = 0;
        for (int i = 0; i < after.size(); i++) {
            int notGreen = after.get(i).colour() == Colour.GREEN ? 0 : 1;
            int arrivals = demand.arrivals[i][step];
            int flow = before.get(i).queue() + arrivals - after.get(i).queue();
            double ofVehicles = weights.queue() * after.get(i).queue()
                    + weights.stops() * notGreen * arrivals
                    - weights.flow() * flow;
            cost += demand.multiplier[i]
                    * (ofVehicles / GroupDemand.UNITS_PER_VEHICLE
                            + weights.waiting() * after.get(i).waitS()
                            + weights.notGreen() * notGreen);
        }
        return cost;
    }
}
