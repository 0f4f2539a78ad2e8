package org.volute.exchange.orbit.internal;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Environment;
import org.volute.core.text.Epoch;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;

/**
 * Two- and three-line element sets. Mail and web pages squeeze or add spaces, join lines and change the minus sign, so the
 * fields are found by their shape and put back in their columns for Orekit. The checksums, which ignore spaces, show that nothing else changed.
 */
final class ElementSets {
    private static final String NUMBER = "([A-Z]\\d{4}|\\d{1,5})";
    private static final String POWER = "([+-]?)(\\d{1,5})([+ -]\\d)";
    private static final String ANGLE = " (\\d{0,3}\\.\\d{4})";
    private static final Pattern START = Pattern.compile("([12]) " + NUMBER + "[A-Z]? .*\\d[.,]\\d.*");
    private static final Pattern FIRST =
            Pattern.compile("1 " + NUMBER + "[A-Z]? (.{0,9}?) ?(\\d\\d) ?(\\d{1,3}\\.\\d{8})" + " [+-]?0?\\.\\d{8} "
                    + POWER + " " + POWER + " (?:(\\d) )?\\d{0,4}\\d");
    private static final Pattern SECOND = Pattern.compile(
            "2 " + NUMBER + ANGLE + ANGLE + " (\\d{1,7})" + ANGLE + ANGLE + " (\\d{0,2}\\.\\d{8}) ?\\d{0,5}\\d");
    private static final Pattern DESIGNATOR = Pattern.compile("1 \\w+ (\\d\\d)(\\d{3}) ?([A-Z]{1,3}) .*");
    private static final Pattern SPACES = Pattern.compile("[\\h\\u200B\\uFEFF\\u001A]+");
    private static final Pattern DASHES = Pattern.compile("[\u2010-\u2015\u2212]");
    private static final Pattern EITHER = Pattern.compile("(?<![\\w.])(?:" + FIRST + "|" + SECOND + ")(?![\\w.])");
    private static final int LONGEST_LINE = 200;

    private record Line(int number, String text) {
        static final Line NONE = new Line(0, "");
    }

    private ElementSets() {}

    /** {@return an entry for each set, whole or not} */
    static List<Entry> scan(String text, String source) {
        List<Entry> sets = new ArrayList<>();
        String name = "";
        Line first = Line.NONE;
        for (Line line : lines(text)) {
            Matcher start = START.matcher(line.text());
            String kind = start.matches() ? start.group(1) : "name";
            if (kind.equals("2") || first != Line.NONE) {
                sets.add(new ElementSet(source, name, first, kind.equals("2") ? line : Line.NONE));
                name = "";
            }
            first = kind.equals("1") ? line : Line.NONE;
            if (kind.equals("name")) {
                name = Words.oneLine(line.text().replaceFirst("^0 ", ""));
            }
        }
        if (first != Line.NONE) {
            sets.add(new ElementSet(source, name, first, Line.NONE));
        }
        return sets;
    }

    /** The lines that may be names or elements, with those that were joined parted again. */
    private static List<Line> lines(String text) {
        List<Line> lines = new ArrayList<>();
        for (Row row : Row.linesOf(text)) {
            if (row.text().startsWith("#")) {
                continue;
            }
            String line = SPACES.matcher(row.text()).replaceAll(" ");
            String plain = DASHES.matcher(line).replaceAll("-");
            Matcher elements = EITHER.matcher(plain);
            int end = 0;
            while (elements.find()) {
                String before = line.substring(end, elements.start()).strip();
                // What a program or a table puts around the lines is no name.
                if (!before.matches(".*[\"'=:,;|]|\\W*")) {
                    lines.add(new Line(row.line(), before));
                }
                lines.add(new Line(row.line(), elements.group()));
                end = elements.end();
            }
            String rest = plain.substring(end).strip();
            if (START.matcher(rest).matches() || end == 0) {
                lines.add(new Line(row.line(), START.matcher(rest).matches() ? rest : line));
            }
        }
        lines.removeIf(line -> line.text().isEmpty() || line.text().length() > LONGEST_LINE);
        return lines;
    }

    private record ElementSet(String source, String name, Line first, Line second) implements Entry {
        @Override
        public String format() {
            return "TLE";
        }

        @Override
        public OrbitObject object() {
            Matcher launch = DESIGNATOR.matcher(first.text());
            return new OrbitObject(
                    numberOn(first == Line.NONE ? second : first),
                    launch.matches() ? year(launch.group(1)) + "-" + launch.group(2) + launch.group(3) : "",
                    name);
        }

        @Override
        public Kind kind() {
            return Kind.ELEMENTS;
        }

        @Override
        public Span span(Environment environment) throws ImportException {
            Matcher fields = fields(first, 1, FIRST);
            LocalDateTime newYear = LocalDateTime.of(year(fields.group(3)), 1, 1, 0, 0);
            double day = Double.parseDouble(fields.group(4));
            if (day >= newYear.toLocalDate().lengthOfYear() + 1) {
                throw new ImportException(
                        source, first.number(), "The epoch's day, " + day + ", is past the year's end.");
            }
            // Eight decimals of a day are a whole number of microseconds.
            LocalDateTime time = newYear.plusNanos(864_000 * Math.round((day - 1) * 1e8));
            LocalDateTime minute = time.truncatedTo(ChronoUnit.MINUTES);
            return Span.of(new Epoch(minute, ChronoUnit.NANOS.between(minute, time)).in(environment.utc()));
        }

        @Override
        public ImportedState state(AbsoluteDate date, Environment environment, List<String> notes)
                throws ImportException {
            Matcher one = fields(first, 1, FIRST);
            Matcher two = fields(second, 2, SECOND);
            if (!numberOn(first).equals(numberOn(second))) {
                throw new ImportException(
                        source,
                        second.number(),
                        "Line 2 is of object " + numberOn(second) + ", but line 1 is of " + numberOn(first) + ".");
            }
            if ("4".equals(one.group(11))) {
                throw new ImportException(
                        source,
                        first.number(),
                        "The ephemeris type is 4 (SGP4-XP), but only SGP4 sets can be converted.");
            }
            // SGP4 needs neither the identity nor the rates of the mean motion.
            String drag = (one.group(8).equals("-") ? "-" : " ")
                    + padded(one.group(9), 5)
                    + one.group(10).replace(' ', '+');
            String lineOne = "1 00001U 00001A   " + one.group(3) + padded(one.group(4), 12) + "  .00000000  00000-0 "
                    + drag + " 0    1";
            String lineTwo = String.join(
                    " ",
                    "2 00001",
                    padded(two.group(2), 8),
                    padded(two.group(3), 8),
                    padded(two.group(4), 7),
                    padded(two.group(5), 8),
                    padded(two.group(6), 8),
                    padded(two.group(7), 11) + "    1");
            try {
                TLE tle = new TLE(lineOne + checksum(lineOne), lineTwo + checksum(lineTwo), environment.utc());
                return new Sgp4(tle, second.number(), new States(source, environment, notes))
                        .at(date, OptionalDouble.empty());
            } catch (OrekitException e) {
                throw new ImportException(
                        source, second.number(), "The element set cannot be used: " + e.getMessage(Locale.ROOT) + ".");
            }
        }

        private Matcher fields(Line line, int which, Pattern shape) throws ImportException {
            if (line == Line.NONE) {
                throw new ImportException(
                        source,
                        Math.max(first.number(), second.number()),
                        "Line " + which + " of this element set is missing or damaged.");
            }
            String text = line.text();
            Matcher fields = shape.matcher(text);
            if (!fields.matches()) {
                throw new ImportException(
                        source,
                        line.number(),
                        "Line " + which + " of the element set, " + Words.quote(text) + ", "
                                + (text.contains(",")
                                        ? "has a decimal comma, but needs decimal points."
                                        : "does not have the fields of the two-line format."));
            }
            int sum = checksum(text.substring(0, text.length() - 1));
            if (text.charAt(text.length() - 1) != '0' + sum) {
                throw new ImportException(
                        source,
                        line.number(),
                        "The checksum is " + text.charAt(text.length() - 1) + ", but the line's digits give " + sum
                                + ". The line was changed or cut short.");
            }
            return fields;
        }
    }

    private static String numberOn(Line line) {
        Matcher start = START.matcher(line.text());
        return start.matches() ? CatalogueNumbers.plain(start.group(2)) : "0";
    }

    private static int year(String twoDigits) {
        int year = Integer.parseInt(twoDigits);
        return year + (year < 57 ? 2000 : 1900);
    }

    private static String padded(String digits, int width) {
        return "0".repeat(width - digits.length()) + digits;
    }

    private static int checksum(String line) {
        return line.chars()
                        .map(c -> c == '-' ? 1 : c >= '0' && c <= '9' ? c - '0' : 0)
                        .sum()
                % 10;
    }
}
