package org.intergreen.traffic;

/** A mean that starts from a guess, trusts samples more as they gather, and slowly forgets old ones. */
final class Mean {
    private final double memory;
    private double weight;
    private double value;

    /** The guess counts as {@code guessWeight} samples; about the last {@code memory} samples count. */
    Mean(double guess, double guessWeight, double memory) {
        value = guess;
        weight = guessWeight;
        this.memory = memory;
    }

    void add(double sample) {
        weight = Math.min(memory, weight + 1);
        value += (sample - value) / weight;
    }

    double value() {
        return value;
    }
}
