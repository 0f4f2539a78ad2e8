package org.volute.model;

/**
 * A stretch of a scenario's text.
 *
 * @param line the line on which it starts, from 1; 0 if there is no such place
 * @param offset the index of its first character
 * @param length the number of characters
 */
public record Location(int line, int offset, int length) {
    /** No place in particular. */
    public static final Location NONE = new Location(0, 0, 0);
}
