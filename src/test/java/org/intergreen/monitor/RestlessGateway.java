package org.intergreen.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import org.intergreen.site.Colour;
import org.intergreen.site.Site;

/** Each second, sends 2 s of random legal frames that continue the monitor's outlook from 0.2 to 0.5 s ahead. */
final class RestlessGateway implements LongConsumer {
    private static final int REMEMBERED_DS = 150;

    private final Monitor monitor;
    private final Oracle oracle;
    private final SplittableRandom random;
    private final int oneChangeIn;
    private final List<List<Colour>> film = new ArrayList<>();
    private long filmedDs;
    private long startDs;
    long lastAskedDs;

    /** The smaller {@code oneChangeIn} is, the more changes fall on the first tenth at which they are legal. */
    RestlessGateway(Site site, Monitor monitor, long seed, int oneChangeIn) {
        this.monitor = monitor;
        this.oneChangeIn = oneChangeIn;
        oracle = new Oracle(site, false);
        random = new SplittableRandom(seed);
    }

    @Override
    public void accept(long nowDs) {
        film.addAll(monitor.outlook(filmedDs, (int) (nowDs - filmedDs)));
        filmedDs = nowDs;
        film.subList(0, Math.max(0, film.size() - REMEMBERED_DS)).clear();
        if (nowDs < startDs + 10 - random.nextInt(2, 6)) {
            return;
        }
        startDs = Math.max(startDs + 10, nowDs + 2);
        lastAskedDs = nowDs;
        List<List<Colour>> trial = new ArrayList<>(film);
        trial.addAll(monitor.outlook(nowDs, (int) (startDs - nowDs)));
        for (int i = 0; i < 20; i++) {
            trial.add(invent(trial));
        }
        monitor.submit(nowDs, new Request.Lamps(startDs, trial.subList(trial.size() - 20, trial.size())));
    }

    private List<Colour> invent(List<List<Colour>> trial) {
        List<Colour> lazy = oracle.laziest(trial);
        if (random.nextInt(oneChangeIn) > 0) {
            return lazy;
        }
        List<Colour> frame = new ArrayList<>(lazy);
        for (int changes = random.nextInt(1, 3); changes > 0; changes--) {
            int g = random.nextInt(frame.size());
            frame.set(g, oracle.next(g, frame.get(g)));
        }
        return oracle.allows(trial, frame) && oracle.allowsAll(trial, List.of(frame)) ? frame : lazy;
    }
}
