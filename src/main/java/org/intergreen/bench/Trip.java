package org.intergreen.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.intergreen.sumo.Scene;

/**
 * A vehicle's trip or a person's walk, from SUMO's tripinfo.
 *
 * @param key as {@link Scene.Sighting#key()} gives it
 */
record Trip(String key, Mode mode, Status status, double timeLossS, double departDelayS, int stops, double fuelMg) {
    enum Mode {
        MOTOR,
        BICYCLE,
        FOOT
    }

    enum Status {
        FINISHED,
        UNFINISHED,
        UNDEPARTED
    }

    double delayS() {
        return timeLossS + departDelayS;
    }

    static List<Trip> readAll(Path tripinfo, Set<String> bicycleTypes) throws IOException {
        Reader reader = new Reader(bicycleTypes);
        SumoOutput.read(tripinfo, reader);
        return reader.trips;
    }

    private static final class Reader implements Consumer<SumoOutput> {
        private final Set<String> bicycleTypes;
        private final List<Trip> trips = new ArrayList<>();
        private String person = "";

        Reader(Set<String> bicycleTypes) {
            this.bicycleTypes = bicycleTypes;
        }

        @Override
        public void accept(SumoOutput element) {
            switch (element.name()) {
                case "tripinfo" -> trips.add(vehicle(element));
                case "emissions" -> trips.add(trips.remove(trips.size() - 1).withFuel(element.number("fuel_abs")));
                case "personinfo" -> person = Scene.Sighting.key(element.text("id"), true);
                case "walk" ->
                    trips.add(new Trip(person, Mode.FOOT, status(element), element.number("timeLoss"), 0, 0, 0));
                default -> {}
            }
        }

        private Trip vehicle(SumoOutput element) {
            // SUMO names a type that it changed for one vehicle type@vehicle.
            boolean bicycle = bicycleTypes.contains(element.text("vType").replaceFirst("@.*", ""));
            return new Trip(
                    Scene.Sighting.key(element.text("id"), false),
                    bicycle ? Mode.BICYCLE : Mode.MOTOR,
                    status(element),
                    element.number("timeLoss"),
                    element.number("departDelay"),
                    (int) element.number("waitingCount"),
                    0);
        }

        private static Status status(SumoOutput element) {
            if (element.number("depart") < 0) {
                return Status.UNDEPARTED;
            }
            return element.number("arrival") < 0 ? Status.UNFINISHED : Status.FINISHED;
        }
    }

    private Trip withFuel(double milligrams) {
        return new Trip(key, mode, status, timeLossS, departDelayS, stops, milligrams);
    }
}
