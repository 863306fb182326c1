package org.intergreen.site;

import java.util.Arrays;

/**
 * Which groups conflict, and the least time from the end of one's green to the start of the other's. Conflicts are
 * symmetric and times are not.
 */
public final class Intergreens {
    /** The matrix entry of two groups that do not conflict. */
    public static final int COMPATIBLE = -1;

    private final int[][] matrixDs;

    /** Takes {@code matrixDs[ending][starting]}. */
    public Intergreens(int[][] matrixDs) {
        this.matrixDs = Arrays.stream(matrixDs).map(int[]::clone).toArray(int[][]::new);
        for (int i = 0; i < matrixDs.length; i++) {
            if (matrixDs[i].length != matrixDs.length || conflict(i, i)) {
                throw new IllegalArgumentException("row " + i + " has the wrong length or conflicts with itself");
            }
            for (int j = 0; j < i; j++) {
                if (conflict(i, j) != conflict(j, i)) {
                    throw new IllegalArgumentException("the conflict of groups " + j + " and " + i + " is one-sided");
                }
            }
        }
    }

    public int size() {
        return matrixDs.length;
    }

    public boolean conflict(int a, int b) {
        return matrixDs[a][b] != COMPATIBLE;
    }

    /** The intergreen as written, which yellow and red-amber together may outlast; or {@link #COMPATIBLE}. */
    public int ds(int ending, int starting) {
        return matrixDs[ending][starting];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Intergreens that && Arrays.deepEquals(matrixDs, that.matrixDs);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(matrixDs);
    }

    @Override
    public String toString() {
        return Arrays.deepToString(matrixDs);
    }
}
