package org.intergreen.cabinet;

/** A cabinet under phase control: its own sequencer times the lamps, and we influence it. */
public interface PhaseCabinet extends Cabinet {
    /** Replaces every earlier command, and feeds the controller's backup timer. */
    void command(PhaseCommand command) throws CabinetException;
}
