package org.intergreen.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
    @ParameterizedTest
    @CsvSource({"1,12.706", "2,4.303", "3,3.182", "4,2.776", "9,2.262", "30,2.042", "1000,1.962"})
    void criticalValuesAreThoseOfTheTables(int degreesOfFreedom, double expected) {
        assertThat(Statistics.criticalT(degreesOfFreedom)).isCloseTo(expected, within(0.001));
    }

    @Test
    void anIntervalNeedsTwoValues() {
        assertThat(Statistics.halfWidth95(new double[] {1, 2, 3})).isEqualTo(2.484);
        assertThat(Statistics.halfWidth95(new double[] {1})).isNull();
    }

    @Test
    void aPercentileInterpolates() {
        assertThat(Statistics.percentile(new double[] {30, 10, 20}, 95)).isEqualTo(29);
        assertThat(Statistics.percentile(new double[] {30, 10, 20}, 100)).isEqualTo(30);
        assertThat(Statistics.percentile(new double[0], 95)).isNull();
    }
}
