package org.intergreen.history;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intergreen.cabinet.CabinetStatus;
import org.intergreen.gateway.Gateway;
import org.intergreen.planner.PlannerSettings;
import org.intergreen.site.Detector;
import org.intergreen.traffic.Sensors;
import org.intergreen.wire.RoadUser;
import org.intergreen.wire.Track;

/** Cars on the four-way under a 60 s cycle, seen by the real estimator. It knows what truly befell each of them. */
final class Street {
    private static final double FREE_MPS = 50 / 3.6;
    private static final double VIEW_M = 200;

    private static final class Car {
        String id;
        long dueDs;
        double distanceM = VIEW_M;
        double speedMps = FREE_MPS;
    }

    final int[] served = new int[4];
    final int[] onGreen = new int[4];
    final double[] delayS = new double[4];
    final double[] queuedS = new double[4];

    private final Stand stand;
    private final Sensors sensors;
    private final Gateway gateway;
    private final SplittableRandom random = new SplittableRandom(5);
    private final List<List<Car>> lanes =
            Stream.<List<Car>>generate(ArrayList::new).limit(4).toList();
    private int nextId;

    Street(Stand stand, Sensors sensors, PlannerSettings settings) {
        this.stand = stand;
        this.sensors = sensors;
        gateway = new Gateway(stand.site, stand.control, settings, sensors);
    }

    /** North and south have 30 s of green, east and west 18 s. */
    static String lampsAt(long timeDs) {
        long s = timeDs / 10 % 60;
        return s < 30 ? "grgr" : s < 34 ? "yryr" : s < 36 ? "rrrr" : s < 54 ? "rgrg" : s < 58 ? "ryry" : "rrrr";
    }

    void run(int seconds, double rateVps) {
        for (int n = 0; n < seconds * 10; n++) {
            String lamps = lampsAt(stand.timeDs);
            List<Track> tracks = new ArrayList<>();
            for (int lane = 0; lane < 4; lane++) {
                drive(lane, lamps.charAt(lane) == 'g', rateVps);
                String name = stand.site.lanes().get(lane).name();
                lanes.get(lane)
                        .forEach(car -> tracks.add(new Track(car.id, name, car.distanceM, car.speedMps, RoadUser.CAR)));
            }
            int[] occupied = IntStream.range(0, stand.site.detectors().size())
                    .filter(d -> covers(stand.site.detectors().get(d)))
                    .toArray();
            CabinetStatus status = stand.status(lamps, "", List.of(), occupied);
            gateway.observe(stand.timeDs, status);
            stand.poll(status);
            if (stand.timeDs % 10 == 0) {
                if (sensors == Sensors.TRACKS) {
                    gateway.observeTracks(stand.timeDs, tracks);
                }
                stand.plan(gateway.cycle(stand.timeDs), sensors == Sensors.TRACKS ? tracks : List.of());
            }
            stand.pass(1);
        }
    }

    private boolean covers(Detector loop) {
        return lanes.get(loop.lane()).stream()
                .anyMatch(car ->
                        car.distanceM < loop.distanceM() + loop.lengthM() && car.distanceM + 5 > loop.distanceM());
    }

    /** Krauss's rule, which is neither the estimator's nor the preview's. */
    private void drive(int lane, boolean green, double rateVps) {
        List<Car> cars = lanes.get(lane);
        cars.removeIf(car -> car.distanceM < -30);
        Car leader = null;
        for (Car car : cars) {
            double mps = Math.min(FREE_MPS, car.speedMps + 0.25);
            if (leader != null) {
                mps = Math.min(mps, safeMps(car.distanceM - leader.distanceM - 7.5, leader.speedMps));
            }
            if (!green && car.speedMps * car.speedMps < 2 * 4.5 * car.distanceM) {
                mps = Math.min(mps, safeMps(car.distanceM - 1.5, 0));
            }
            car.speedMps = mps;
            queuedS[lane] += car.distanceM >= 0 && mps < 3 ? 0.1 : 0;
            if (car.distanceM >= 0 && car.distanceM - mps / 10 < 0) {
                served[lane]++;
                delayS[lane] += (stand.timeDs - car.dueDs) / 10.0;
                onGreen[lane] += lampsAt(car.dueDs).charAt(lane) == 'g' ? 1 : 0;
            }
            car.distanceM -= mps / 10;
            leader = car;
        }
        if (random.nextDouble() < rateVps / 10 && (leader == null || leader.distanceM < VIEW_M - 25)) {
            Car car = new Car();
            car.id = "car" + nextId++;
            car.dueDs = stand.timeDs + Math.round(10 * VIEW_M / FREE_MPS);
            cars.add(car);
        }
    }

    private static double safeMps(double gapM, double leaderMps) {
        return Math.sqrt(16 + leaderMps * leaderMps + 8 * Math.max(0, gapM)) - 4;
    }
}
