package org.intergreen.emulator;

import java.util.List;
import java.util.function.BiConsumer;
import org.intergreen.emulator.orders.OrderText;
import org.intergreen.emulator.orders.Orders;
import org.intergreen.emulator.street.Aspect;
import org.intergreen.emulator.street.Street;
import org.intergreen.site.SignalGroup;
import org.intergreen.site.Site;

/** The orders for the lamps and relays, which every cabinet has. */
final class CabinetOrders {
    private static final List<Aspect> LAMPS = List.of(Aspect.RED, Aspect.YELLOW, Aspect.GREEN);

    private CabinetOrders() {}

    static void add(Orders orders, Site site, Street street) {
        List<String> groups = site.groups().stream().map(SignalGroup::name).toList();
        orders.add("flash", "throws the cabinet's flash switch", "flash").switches(street::flashSwitch);
        orders.add(
                        "stuck-lamp red|yellow|green GROUP",
                        "keeps a lamp on, as a welded load switch does",
                        "stuck-lamp green " + groups.get(0))
                .does(text -> lamp(text, groups, street::stick))
                .clearedBy(street::mendSwitches);
        orders.add("dark-lamp red|yellow|green GROUP", "burns a lamp out", "dark-lamp red " + groups.get(0))
                .does(text -> lamp(text, groups, street::burnOut))
                .clearedBy(street::mendLamps);
        orders.add("no-monitor", "takes the conflict monitor out, so that only software guards the lamps", "no-monitor")
                .switches(out -> street.fitMonitor(!out));
        orders.add("reset-monitor", "presses the conflict monitor's reset button", "reset-monitor")
                .runs(street::resetMonitor);
    }

    private static Runnable lamp(OrderText text, List<String> groups, BiConsumer<Integer, Aspect> fault) {
        Aspect lamp = LAMPS.get(
                text.choice("the lamp", LAMPS.stream().map(Aspect::word).toList()));
        int group = text.name("group", groups);
        return () -> fault.accept(group, lamp);
    }
}
