package org.intergreen.gateway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.intergreen.planner.SignalState;
import org.intergreen.site.Colour;

/** Times the colours that the cabinet reports. It starts as the monitor does: all red, every green just ended. */
final class LampTimers {
    private final int reportDelayDs;
    private final Colour[] colours;
    private final long[] sinceDs;
    private final long[] greenEndedDs;

    /** {@code reportDelayDs} is how long a colour has shown when it is first reported. */
    LampTimers(int groups, int reportDelayDs) {
        this.reportDelayDs = reportDelayDs;
        colours = new Colour[groups];
        Arrays.fill(colours, Colour.RED);
        sinceDs = new long[groups];
        greenEndedDs = new long[groups];
    }

    LampTimers copy() {
        LampTimers copy = new LampTimers(colours.length, reportDelayDs);
        System.arraycopy(colours, 0, copy.colours, 0, colours.length);
        System.arraycopy(sinceDs, 0, copy.sinceDs, 0, colours.length);
        System.arraycopy(greenEndedDs, 0, copy.greenEndedDs, 0, colours.length);
        return copy;
    }

    void observe(long nowDs, List<Colour> lamps) {
        for (int group = 0; group < colours.length; group++) {
            if (lamps.get(group) != colours[group]) {
                sinceDs[group] = nowDs - reportDelayDs;
                greenEndedDs[group] = colours[group] == Colour.GREEN ? sinceDs[group] : greenEndedDs[group];
                colours[group] = lamps.get(group);
            }
        }
    }

    SignalState at(long nowDs, Set<Integer> nextPhases) {
        List<SignalState.Lamp> lamps = new ArrayList<>();
        for (int group = 0; group < colours.length; group++) {
            int sinceGreenDs = colours[group] == Colour.GREEN ? 0 : age(nowDs, greenEndedDs[group]);
            lamps.add(new SignalState.Lamp(colours[group], age(nowDs, sinceDs[group]), sinceGreenDs));
        }
        return new SignalState(nowDs, lamps, nextPhases);
    }

    /** No rule looks back as far as a day. */
    private static int age(long nowDs, long thenDs) {
        return (int) Math.min(nowDs - thenDs, 864_000);
    }
}
