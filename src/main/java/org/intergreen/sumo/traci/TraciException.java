package org.intergreen.sumo.traci;

import java.io.IOException;

/** SUMO refused a command, or its answer makes no sense. */
public final class TraciException extends IOException {
    TraciException(String message) {
        super(message);
    }
}
