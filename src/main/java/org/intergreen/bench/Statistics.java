package org.intergreen.bench;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Means, percentiles and confidence intervals, rounded for output. A figure that the sample cannot give is null. */
final class Statistics {
    private static final double CONFIDENCE = 0.95;
    private static final int BISECTIONS = 50;

    private Statistics() {}

    static @Nullable Double mean(double[] sample) {
        return sample.length == 0 ? null : rounded(Arrays.stream(sample).sum() / sample.length);
    }

    /** Interpolates between the two nearest ranks. */
    static @Nullable Double percentile(double[] sample, int percent) {
        if (sample.length == 0) {
            return null;
        }
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        double rank = (sorted.length - 1) * (percent / 100.0);
        double below = sorted[(int) rank];
        return rounded(below + (sorted[(int) Math.ceil(rank)] - below) * (rank % 1));
    }

    /** Half the width of the mean's 95% confidence interval, by Student's t. */
    static @Nullable Double halfWidth95(double[] sample) {
        int n = sample.length;
        if (n < 2) {
            return null;
        }
        double mean = Arrays.stream(sample).sum() / n;
        double variance =
                Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum() / (n - 1);
        return rounded(criticalT(n - 1) * Math.sqrt(variance / n));
    }

    static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    /** With t = sqrt(df) tan(a), the t density is proportional to cos(a)^(df - 1), whose integral has a recurrence. */
    static double criticalT(int degreesOfFreedom) {
        double wanted = CONFIDENCE * cosineIntegral(degreesOfFreedom - 1, Math.PI / 2);
        double low = 0;
        double high = Math.PI / 2;
        for (int i = 0; i < BISECTIONS; i++) {
            double angle = (low + high) / 2;
            if (cosineIntegral(degreesOfFreedom - 1, angle) < wanted) {
                low = angle;
            } else {
                high = angle;
            }
        }
        return Math.sqrt(degreesOfFreedom) * Math.tan(low);
    }

    private static double cosineIntegral(int power, double angle) {
        double integral = power % 2 == 0 ? angle : Math.sin(angle);
        for (int n = power % 2 + 2; n <= power; n += 2) {
            integral = (Math.pow(Math.cos(angle), n - 1) * Math.sin(angle) + (n - 1) * integral) / n;
        }
        return integral;
    }
}
