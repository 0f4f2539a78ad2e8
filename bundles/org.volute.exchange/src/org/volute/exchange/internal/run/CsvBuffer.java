package org.volute.exchange.internal.run;

import java.util.Arrays;

/**
 * Gathers CSV as ASCII bytes. A table has millions of numbers, and the JDK's formatting would take longer than the
 * solve, so each is rounded to a whole number of its last decimal and its digits are written directly. Not thread-safe.
 */
final class CsvBuffer {
    /** 10^n for every n that fits. */
    private static final long[] POWERS = new long[19];

    /** The most that a number and its comma can take. */
    private static final int LONGEST_CELL = 32;

    static {
        POWERS[0] = 1;
        for (int n = 1; n < POWERS.length; n++) {
            POWERS[n] = 10 * POWERS[n - 1];
        }
    }

    private byte[] bytes = new byte[1 << 12];
    private int size;

    /** Appends a cell with a number, rounded to at most so many decimals. */
    CsvBuffer number(double value, int decimals) {
        double scaled = Math.abs(value) * POWERS[decimals];
        if (!(scaled < 9e18)) {
            return word(Double.toString(value));
        }
        reserve(LONGEST_CELL);
        long digits = Math.round(scaled);
        if (value < 0 && digits > 0) {
            bytes[size++] = '-';
        }
        long whole = digits / POWERS[decimals];
        long fraction = digits - whole * POWERS[decimals];
        int width = 1;
        while (width < POWERS.length && whole >= POWERS[width]) {
            width++;
        }
        putDigits(whole, width);
        if (fraction > 0) {
            bytes[size++] = '.';
            putDigits(fraction, decimals);
            while (bytes[size - 1] == '0') {
                size--;
            }
        }
        bytes[size++] = ',';
        return this;
    }

    /** Appends a cell with ASCII text of our own, which needs no quotes. */
    CsvBuffer word(String text) {
        reserve(text.length() + 1);
        for (int i = 0; i < text.length(); i++) {
            bytes[size++] = (byte) text.charAt(i);
        }
        bytes[size++] = ',';
        return this;
    }

    /** Ends a row that has at least one cell. */
    void endRow() {
        bytes[size - 1] = '\n';
    }

    int size() {
        return size;
    }

    /** {@return the bytes so far; the buffer then starts again} */
    byte[] drain() {
        byte[] drained = Arrays.copyOf(bytes, size);
        size = 0;
        return drained;
    }

    private void putDigits(long value, int width) {
        byte[] out = bytes;
        int start = size;
        int at = start + width;
        size = at;
        long rest = value;
        while (rest > Integer.MAX_VALUE) {
            long tens = rest / 10;
            out[--at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        while (at > start) {
            // Division by ten, exact below 2^32. The JIT's first tier does not find this itself.
            long tens = rest * 0xCCCCCCCDL >>> 35;
            out[--at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
