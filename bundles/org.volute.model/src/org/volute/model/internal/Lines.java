package org.volute.model.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.volute.model.Location;

/** Turns offsets into lines and back, for any of the three line endings. */
final class Lines {
    private final int[] starts;
    private final int length;

    Lines(String text) {
        length = text.length();
        starts = IntStream.rangeClosed(0, length)
                .filter(i -> i == 0
                        || text.charAt(i - 1) == '\n'
                        || (text.charAt(i - 1) == '\r' && !text.startsWith("\n", i)))
                .toArray();
    }

    Location between(int start, int end) {
        int found = Arrays.binarySearch(starts, start);
        return new Location(found >= 0 ? found + 1 : -found - 1, start, end - start);
    }

    /** The whole of a line, counted from 1. */
    Location line(int number) {
        int index = Math.max(1, Math.min(number, starts.length)) - 1;
        return between(starts[index], index + 1 < starts.length ? starts[index + 1] - 1 : length);
    }
}
