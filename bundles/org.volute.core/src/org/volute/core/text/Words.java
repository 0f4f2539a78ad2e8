package org.volute.core.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Small services for the text in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** {@return the text without the spaces around it, no-break and zero-width ones included} */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** {@return whether the character shows as a gap or as nothing} */
    public static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** {@return the text on one line, with a space for each control character, so that it cannot steer a terminal} */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        text.chars()
                .forEach(c -> line.append(Character.isISOControl(c) || c == 0x2028 || c == 0x2029 ? ' ' : (char) c));
        return line.toString();
    }

    /** {@return the user's text in double quotes, on one line, and cut short if it is long} */
    public static String quote(String text) {
        return '"' + oneLine(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** {@return the name that was most likely meant, if any is near} */
    public static Optional<String> closest(String typed, Collection<String> names) {
        if (typed.isEmpty() || typed.length() > LONGEST_QUOTE) {
            return Optional.empty();
        }
        String lower = typed.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "");
        return names.stream()
                .filter(name -> cost(lower, name) <= Math.min(Math.min(3, name.length() - 1), (lower.length() + 2) / 3))
                .min(Comparator.comparingDouble(name -> cost(lower, name)));
    }

    /** A name that only lacks its end, usually the unit, counts as a little less than one slip. */
    private static double cost(String typed, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        int slips = distance(typed, lower);
        return slips > 0 && !typed.isEmpty() && lower.startsWith(typed) ? 0.5 : slips;
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours (optimal string alignment). */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
