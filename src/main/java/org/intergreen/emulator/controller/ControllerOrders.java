package org.intergreen.emulator.controller;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.intergreen.emulator.orders.OrderText;
import org.intergreen.emulator.orders.Orders;
import org.intergreen.emulator.snmp.Agent;
import org.intergreen.site.BadInputException;
import org.intergreen.site.Phase;
import org.intergreen.site.Tenths;
import org.intergreen.site.text.Words;
import org.intergreen.wire.Ntcip;

/** The orders that only an NTCIP controller takes: what its firmware gets wrong, its switches, and its keypad. */
final class ControllerOrders {
    private static final int LARGEST_CLOCK_STEP_S = 1_000_000_000;

    private final Orders orders;
    private final RingController controller;
    private final Unit unit;

    private ControllerOrders(Orders orders, RingController controller) {
        this.orders = orders;
        this.controller = controller;
        unit = controller.unit();
    }

    static void add(Orders orders, RingController controller, Firmware firmware) {
        ControllerOrders added = new ControllerOrders(orders, controller);
        added.firmware(firmware);
        added.switches();
        added.patterns();
        added.timings(firmware.profile().timingPlans() != null);
    }

    private void firmware(Firmware firmware) {
        Agent agent = firmware.agent();
        orders.add("too-big OBJECTS", "answers tooBig to a request for more objects than this", "too-big 4")
                .does(text -> text.number("the number of objects", 0, Short.MAX_VALUE), agent::limitVarbinds)
                .clearedBy(() -> agent.limitVarbinds(firmware.profile().maxVarbinds()));
        orders.add(
                        "missing OBJECT",
                        "lacks an object, given by its name or OID, with or without an instance",
                        "missing unitAlarmStatus2")
                .does(text -> object(text, agent), agent::hide)
                .clearedBy(agent::showAll);
        orders.add(
                        "concurrency empty|padded",
                        "gives phaseConcurrency empty, or filled up with zeros",
                        "concurrency padded")
                .does(
                        text -> text.choice("the form", List.of("empty", "padded")) == 0
                                ? PhaseObjects.Concurrency.EMPTY
                                : PhaseObjects.Concurrency.PADDED,
                        form -> firmware.phases().concurrency = form)
                .clearedBy(() -> firmware.phases().concurrency = PhaseObjects.Concurrency.PLAIN);
        orders.add(
                        "false-green PHASE",
                        "reports a phase green beside what it shows, which no lamp follows",
                        "false-green " + controller.site().phases().get(0).number())
                .does(
                        this::phase,
                        timer -> firmware.phases().falseGreens.set(timer.phase().number()))
                .clearedBy(firmware.phases().falseGreens::clear);
        orders.add("clock-step SECONDS", "moves the controller's time of day on, or back", "clock-step -3600")
                .does(
                        text -> text.number("the step", -LARGEST_CLOCK_STEP_S, LARGEST_CLOCK_STEP_S),
                        stepS -> firmware.global().clockOffsetS += stepS)
                .clearedBy(() -> firmware.global().clockOffsetS = 0);
    }

    private static String object(OrderText text, Agent agent) {
        String name = text.word("the object");
        if (!agent.knows(name)) {
            throw new BadInputException("the controller has no object " + Words.quote(name));
        }
        return name;
    }

    private void switches() {
        Preemption preemption = controller.preemption();
        orders.add("preempt [NUMBER]", "calls a preempt, 1 unless given, until cleared", "preempt 1")
                .does(
                        text -> text.hasMore() ? text.number("the preempt", 1, preemption.count()) : 1,
                        number -> preemption.inputs.set(number))
                .clearedBy(preemption.inputs::clear);
        orders.add("stop-time", "freezes every interval", "stop-time").switches(controller::stopTime);
        orders.add("manual", "puts the police panel in control", "manual").switches(on -> unit.manualControl = on);
        orders.add("advance", "pushes the police panel's button, which ends the greens")
                .runs(() -> controller.timers().forEach(PhaseTimer::advanceByHand));
    }

    private void patterns() {
        Sequences asBuilt = new Sequences(controller.site().phases());
        orders.add(
                        "pattern NUMBER [sequence N]",
                        "runs a pattern chosen at the keypad, which outranks the system's",
                        "pattern 2")
                .does(text -> pattern(text, number -> unit.manualPattern = number))
                .clearedBy(() -> unit.manualPattern = Ntcip.PATTERN_STANDBY);
        orders.add(
                        "time-base NUMBER [sequence N]",
                        "runs a pattern by the schedule, which the system's outranks",
                        "time-base 2")
                .does(text -> pattern(text, number -> unit.timeBasePattern = number))
                .clearedBy(() -> unit.timeBasePattern = Ntcip.PATTERN_STANDBY);
        orders.add("sequence NUMBER ring RING PHASE...", "reprograms a ring's order of service")
                .does(this::sequence)
                .clearedBy(() -> unit.sequences.copy(asBuilt));
    }

    private Runnable pattern(OrderText text, IntConsumer choice) {
        int number = text.number("the pattern", 1, Ntcip.PATTERN_FLASH);
        if (!text.takes("sequence")) {
            return () -> choice.accept(number);
        }
        if (number > Sequences.PATTERNS) {
            throw new BadInputException("only patterns 1 to " + Sequences.PATTERNS + " have a sequence");
        }
        int sequence = text.number("the sequence", 1, Sequences.COUNT);
        return () -> {
            unit.sequences.setOfPattern(number, sequence);
            choice.accept(number);
        };
    }

    private Runnable sequence(OrderText text) {
        int sequence = text.number("the sequence", 1, Sequences.COUNT);
        text.choice("the word after the sequence", List.of("ring"));
        int ring = text.number("the ring", 1, unit.sequences.rings());
        List<Integer> order =
                phases(text).stream().map(timer -> timer.phase().number()).toList();
        if (!unit.sequences.fits(ring, order)) {
            throw new BadInputException("list each phase of ring " + ring + " once, and move none across a barrier");
        }
        return () -> unit.sequences.setOrder(sequence, ring, order);
    }

    private void timings(boolean hasPlans) {
        Phase first = controller.site().phases().get(0);
        String longerYellow = Tenths.format(
                Math.max(Timing.YELLOW_CHANGE.least, first.yellowDs(controller.site()) + Tenths.PER_SECOND));
        orders.add(
                        "timing PHASE NAME SECONDS" + (hasPlans ? " [plan N]" : ""),
                        "reprograms one of " + String.join(", ", timingWords()),
                        "timing " + first.number() + " yellow " + longerYellow)
                .does(text -> timing(text, hasPlans))
                .clearedBy(() -> controller.timers().forEach(timer -> timer.program(controller.site())));
        if (hasPlans) {
            orders.add("timing-plan NUMBER", "runs another of the make's timing plans", "timing-plan 2")
                    .does(text -> text.number("the plan", 1, PhaseTimer.PLANS), plan -> unit.timingPlan = plan)
                    .clearedBy(() -> unit.timingPlan = 1);
        }
        orders.add("backup-time SECONDS", "reprograms the backup timer; 0 turns it off", "backup-time 0")
                .does(
                        text -> text.number("the time", 0, UnitObjects.LONGEST_BACKUP_TIME_S),
                        seconds -> unit.backupTimeS = seconds)
                .clearedBy(() -> unit.backupTimeS = Unit.DEFAULT_BACKUP_TIME_S);
        option(
                "dual-entry",
                "starts these phases uncalled when their ring has no call and another has",
                Ntcip.OPTION_DUAL_ENTRY);
        option("non-locking", "forgets a call on these phases when the loop clears", Demand.NON_LOCKING);
        option(
                "no-simultaneous-gap",
                "lets these phases extend no more once they have gapped out",
                Demand.NO_SIMULTANEOUS_GAP);
    }

    private void option(String name, String help, int bit) {
        orders.add(name + " PHASE...", help)
                .does(this::phases, timers -> timers.forEach(timer -> timer.demand().options |= bit))
                .clearedBy(() -> controller.timers().forEach(timer -> timer.demand().options &= ~bit));
    }

    private Runnable timing(OrderText text, boolean hasPlans) {
        PhaseTimer timer = phase(text);
        Timing timing = List.of(Timing.values()).get(text.choice("the timing", timingWords()));
        BigDecimal stepS = BigDecimal.valueOf(timing.unitDs).divide(BigDecimal.valueOf(Tenths.PER_SECOND));
        int stored = text.steps("the time", stepS, timing.least, Timing.MOST);
        int plan = hasPlans && text.takes("plan") ? text.number("the plan", 1, PhaseTimer.PLANS) : unit.timingPlan;
        return () -> timer.setTiming(plan, timing, stored);
    }

    private static List<String> timingWords() {
        return Arrays.stream(Timing.values()).map(timing -> timing.word).toList();
    }

    private List<PhaseTimer> phases(OrderText text) {
        List<PhaseTimer> timers = new ArrayList<>();
        do {
            timers.add(phase(text));
        } while (text.hasMore());
        return timers;
    }

    private PhaseTimer phase(OrderText text) {
        int number = text.number("the phase", 1, Phase.MAX_NUMBER);
        return controller.timer(number).orElseThrow(() -> new BadInputException("the site has no phase " + number));
    }
}
