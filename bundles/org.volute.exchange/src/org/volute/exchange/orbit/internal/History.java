package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.orekit.errors.OrekitException;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Environment;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;

/** All that a file has of one object. It chooses the entry for a date; of two that serve alike, the later in the file. */
public final class History {
    private static final int LISTED = 6;

    private record Piece(Entry entry, Span span) {
        boolean is(Entry.Kind kind) {
            return entry.kind() == kind;
        }
    }

    private final String source;
    private final Environment environment;
    private final List<String> fileNotes;

    /** The file's last entry comes first. */
    private final List<Piece> pieces = new ArrayList<>();

    /**
     * Finds the span of each entry, of which there is at least one.
     *
     * @param fileNotes notes on the whole file, which each state repeats
     */
    public History(String source, List<Entry> entries, List<String> fileNotes, Environment environment)
            throws ImportException {
        this.source = source;
        this.environment = environment;
        this.fileNotes = fileNotes;
        for (Entry entry : entries) {
            pieces.add(new Piece(entry, entry.span(environment)));
        }
        Collections.reverse(pieces);
    }

    /** {@return the last useable state} */
    public ImportedState last() throws ImportException {
        Piece latest = Collections.max(
                pieces, Comparator.comparing(piece -> piece.span().to()));
        List<String> notes = new ArrayList<>();
        if (latest.is(Entry.Kind.EPHEMERIS)) {
            notes.add("The last useable state of the ephemeris was taken. It covers " + spans() + ".");
        } else if (pieces.size() > 1) {
            notes.add("The file has " + pieces.size() + " entries for this object; the latest was taken.");
        }
        return state(latest, latest.span().to(), notes);
    }

    /** {@return the state at the date, which the file must cover} */
    public ImportedState at(AbsoluteDate date) throws ImportException {
        Piece nearest = closest(date, pieces);
        if (!nearest.span().contains(date)) {
            List<Piece> sets = pieces.stream()
                    .filter(piece -> piece.is(Entry.Kind.ELEMENTS))
                    .toList();
            if (sets.isEmpty()) {
                throw new ImportException(
                        source, 0, "There is no state at " + Span.text(date, environment) + ". " + coverage());
            }
            nearest = closest(date, sets);
        }
        return state(nearest, date, choice(nearest, date));
    }

    /** {@return the state at the date if the file has one, or else the state that is nearest in time} */
    public ImportedState near(AbsoluteDate date) throws ImportException {
        Piece nearest = closest(date, pieces);
        List<String> notes = choice(nearest, date);
        if (nearest.is(Entry.Kind.ELEMENTS)) {
            try {
                return state(nearest, date, new ArrayList<>(notes));
            } catch (ImportException beyondReach) {
                // If the set itself is at fault, it fails again at its epoch.
                notes.add("SGP4 gives no orbit at " + Span.text(date, environment)
                        + ", and the object may have decayed. Its state at the epoch of the elements was taken.");
            }
        } else if (nearest.is(Entry.Kind.EPHEMERIS) && !nearest.span().contains(date)) {
            notes.add("The ephemeris covers only " + spans() + ", so its nearest state was taken.");
        }
        return state(nearest, nearest.span().nearest(date), notes);
    }

    private static Piece closest(AbsoluteDate date, List<Piece> among) {
        return Collections.min(
                among,
                Comparator.comparingDouble(
                        piece -> Math.max(Span.SAME, piece.span().distance(date))));
    }

    private List<String> choice(Piece chosen, AbsoluteDate date) {
        List<String> notes = new ArrayList<>();
        long covering =
                pieces.stream().filter(piece -> piece.span().contains(date)).count();
        if (covering > 1) {
            notes.add(covering + " parts of the file have a state at that date; the last of them was taken.");
        } else if (pieces.size() > 1 && !chosen.is(Entry.Kind.EPHEMERIS)) {
            notes.add("The file has " + pieces.size() + " entries for this object; the nearest in time was taken.");
        }
        return notes;
    }

    private ImportedState state(Piece piece, AbsoluteDate date, List<String> notes) throws ImportException {
        notes.addAll(fileNotes);
        try {
            return piece.entry().state(date, environment, notes);
        } catch (OrekitException e) {
            throw new ImportException(
                    source, 0, "The " + piece.entry().format() + " cannot be used: " + e.getMessage(Locale.ROOT) + ".");
        }
    }

    private String coverage() {
        return pieces.stream().anyMatch(piece -> piece.is(Entry.Kind.EPHEMERIS))
                ? "The ephemeris is useable from " + spans() + "."
                : "An OPM is not propagated, and holds only for " + spans()
                        + ". Leave the date out, or use an ephemeris of this orbit.";
    }

    /** The spans in order, with those that touch joined. */
    private String spans() {
        List<Span> joined = new ArrayList<>();
        for (Span span : pieces.stream()
                .map(Piece::span)
                .sorted(Comparator.comparing(Span::from))
                .toList()) {
            int last = joined.size() - 1;
            if (last < 0 || !joined.get(last).contains(span.from())) {
                joined.add(span);
            } else if (span.to().isAfter(joined.get(last).to())) {
                joined.set(last, new Span(joined.get(last).from(), span.to()));
            }
        }
        return joined.stream().limit(LISTED).map(span -> span.text(environment)).collect(Collectors.joining(", and "))
                + (joined.size() > LISTED
                        ? ", and " + (joined.size() - LISTED) + " more up to "
                                + Span.text(joined.get(joined.size() - 1).to(), environment)
                        : "");
    }
}
