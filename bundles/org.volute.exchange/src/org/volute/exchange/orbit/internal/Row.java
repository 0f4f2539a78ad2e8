package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.internal.Keywords.Value;

/**
 * A line of a table, as text. A file may have a million, so only those near the date are ever read.
 *
 * @param line its line in the file, from 1
 * @param text a time, then numbers
 * @param open whether the file ends in it, with no line end
 */
record Row(int line, String text, boolean open) {
    private static final int LONGEST = 1000;

    /** As in 1 Mar 2030 12:00:00. */
    private static final int WORDS_IN_A_DATE = 4;

    private static final Pattern SPACES = Pattern.compile("[\\h;|\"]+|,\\h+");

    /** {@return the lines of a text, without the spaces around them} */
    static Iterable<Row> linesOf(String text) {
        boolean open = !text.isEmpty() && !Words.isSpace(text.charAt(text.length() - 1));
        return () -> new Iterator<>() {
            private final Iterator<String> lines = text.lines().iterator();
            private int number;

            @Override
            public boolean hasNext() {
                return lines.hasNext();
            }

            @Override
            public Row next() {
                String line = Words.trim(lines.next().replace('\u001A', ' '));
                return new Row(++number, line, open && !lines.hasNext());
            }
        };
    }

    /** {@return the time, which may itself hold spaces, then each other cell} */
    List<String> cells() {
        List<String> words = split(SPACES, text.length() > LONGEST ? text.substring(0, LONGEST) : text);
        if (words.size() <= 2) {
            // Only with no spaces between the numbers can a comma not be a decimal one.
            words = split(SPACES, String.join(" ", words).replace(',', ' '));
        }
        for (int i = 1; i < Math.min(words.size(), WORDS_IN_A_DATE); i++) {
            if (words.get(i).contains(":")) {
                int end = i + 1 < words.size() && words.get(i + 1).matches("(?i)[AP]M|Z|UTCG?") ? i + 2 : i + 1;
                String date = String.join(" ", words.subList(0, end));
                words.subList(1, end).clear();
                words.set(0, date);
                break;
            }
        }
        return words.isEmpty() ? List.of("") : words;
    }

    private static List<String> split(Pattern gap, String text) {
        return new ArrayList<>(
                gap.splitAsStream(text).filter(word -> !word.isEmpty()).toList());
    }

    /** {@return a cell, with the unit that follows it in brackets, if one does} */
    Value value(String name, String cell) {
        int unit = cell.endsWith("]") ? cell.indexOf('[') : -1;
        return unit < 0
                ? new Value(name, cell, "", line)
                : new Value(name, cell.substring(0, unit), cell.substring(unit + 1, cell.length() - 1), line);
    }
}
