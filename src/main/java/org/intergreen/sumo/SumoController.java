package org.intergreen.sumo;

import org.intergreen.sumo.scenario.SumoScenario;
import org.intergreen.sumo.scenario.TrafficLight;

/** SUMO's adaptive controllers, on the phases of the scenario's own programme. */
public enum SumoController {
    /** With SUMO's defaults, which place no loop on a lane that has a permissive link. */
    ACTUATED,
    /** With SUMO's own detectors. */
    DELAY_BASED,
    /** With detectors of ours over the last 100 m, for networks on which SUMO aborts while placing its own. */
    DELAY_BASED_EXPLICIT,
    /** Actuated, with a loop on every lane; a green ends once each lane that it fully serves has had a gap. */
    GAP_OUT;

    void addTo(AdditionalFile file, SumoScenario scenario) {
        for (TrafficLight light : scenario.trafficLights()) {
            new AdaptiveProgramme(file, scenario, light).write(this);
        }
    }
}
