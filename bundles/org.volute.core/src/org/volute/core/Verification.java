package org.volute.core;

import java.util.List;

/**
 * What an independent flight of a trajectory's controls found.
 *
 * @param misses every quantity that was compared
 */
public record Verification(List<Miss> misses) {
    /**
     * One comparison.
     *
     * @param key the name in result files, with its unit, such as {@code semiMajorAxisKm}
     * @param label the name for people, such as "Semi-major axis"
     * @param value the size of the miss, in {@code unit}
     * @param limit the largest miss accepted, in {@code unit}
     * @param unit "km", "deg", "kg", "s", or empty for a pure number
     */
    public record Miss(String key, String label, double value, double limit, String unit) {
        /** {@return whether the miss is within its limit; never for NaN} */
        public boolean passed() {
            return value <= limit;
        }
    }

    /** Copies the list. */
    public Verification {
        misses = List.copyOf(misses);
    }

    /** {@return whether something was compared and every miss is within its limit} */
    public boolean passed() {
        return !misses.isEmpty() && misses.stream().allMatch(Miss::passed);
    }
}
