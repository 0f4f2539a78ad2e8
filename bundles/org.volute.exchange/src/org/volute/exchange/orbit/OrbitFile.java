package org.volute.exchange.orbit;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.orekit.time.AbsoluteDate;
import org.volute.core.Environment;
import org.volute.core.text.DecodedText;
import org.volute.core.text.TextException;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.internal.CatalogueNumbers;
import org.volute.exchange.orbit.internal.Entry;
import org.volute.exchange.orbit.internal.Formats;
import org.volute.exchange.orbit.internal.History;
import org.volute.exchange.orbit.internal.OtherFormats;

/**
 * An orbit file, recognised by its content. Only the chosen object is read in full, so a damaged entry in a catalogue
 * does not stand in the way of the others. Immutable.
 */
public final class OrbitFile {
    /** The largest file accepted (bytes). */
    public static final int MAX_BYTES = 128 << 20;

    private static final int LISTED = 20;

    private final String source;
    private final String format;
    private final boolean encodingGuessed;
    private final Map<OrbitObject, List<Entry>> entries = new LinkedHashMap<>();

    private OrbitFile(String source, List<Entry> found, boolean encodingGuessed) {
        this.encodingGuessed = encodingGuessed;
        this.source = source;
        this.format = found.stream().map(Entry::format).distinct().collect(Collectors.joining(" and "));
        // An object may be renamed between two element sets; its catalogue number stays.
        Map<Object, List<Entry>> byIdentity = new LinkedHashMap<>();
        for (Entry entry : found) {
            OrbitObject object = entry.object();
            byIdentity
                    .computeIfAbsent(object.number().isEmpty() ? object : object.number(), key -> new ArrayList<>())
                    .add(entry);
        }
        byIdentity
                .values()
                .forEach(same -> entries.put(same.get(same.size() - 1).object(), same));
    }

    /**
     * Finds the objects in a file.
     *
     * @throws ImportException if it cannot be read, is too large, or is none of the known formats
     */
    public static OrbitFile read(Path file) throws ImportException {
        try {
            DecodedText decoded = textOf(file);
            return new OrbitFile(file.toString(), Formats.scan(decoded.text(), file.toString()), decoded.guessed());
        } catch (TextException e) {
            throw new ImportException(file.toString(), 0, String.valueOf(e.getMessage()));
        }
    }

    private static DecodedText textOf(Path file) throws ImportException, TextException {
        byte[] bytes = DecodedText.bytesOf(file, MAX_BYTES);
        OtherFormats.refuse(bytes, file.toString());
        return DecodedText.of(bytes);
    }

    /**
     * Finds the objects in a text, such as a pasted element set.
     *
     * @param source a name for the text, for messages
     * @throws ImportException if it is none of the known formats
     */
    public static OrbitFile parse(String text, String source) throws ImportException {
        return new OrbitFile(source, Formats.scan(text, source), false);
    }

    /** {@return the kind of file, such as "OPM" or "TLE"} */
    public String format() {
        return format;
    }

    /** {@return the objects, at least one, in the file's order} */
    public List<OrbitObject> objects() {
        return List.copyOf(entries.keySet());
    }

    /**
     * Chooses an object.
     *
     * @param id its catalogue number, international designator or name; may be empty if the file has only one
     * @throws ImportException with a list of the objects, unless exactly one fits
     */
    public OrbitObject choose(Optional<String> id) throws ImportException {
        List<OrbitObject> fitting = id.map(this::matching).orElseGet(this::objects);
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        String fault = id.isEmpty()
                ? "The file has " + fitting.size() + " objects."
                : (fitting.isEmpty() ? "No object is" : fitting.size() + " objects are") + " called "
                        + Words.quote(id.get()) + ".";
        List<OrbitObject> choices = fitting.isEmpty() ? objects() : fitting;
        throw new ImportException(
                source,
                0,
                fault + " Choose one with --object, by number, designator or name:"
                        + choices.stream()
                                .limit(LISTED)
                                .map(object -> "\n  " + object.label())
                                .collect(Collectors.joining())
                        + (choices.size() > LISTED ? "\n  and " + (choices.size() - LISTED) + " more" : ""));
    }

    private List<OrbitObject> matching(String id) {
        String wanted = comparable(id);
        List<Function<OrbitObject, String>> keys =
                List.of(OrbitObject::number, OrbitObject::designator, OrbitObject::name);
        for (Function<OrbitObject, String> key : keys) {
            List<OrbitObject> fitting = entries.keySet().stream()
                    .filter(object ->
                            !wanted.isEmpty() && comparable(key.apply(object)).equals(wanted))
                    .toList();
            if (!fitting.isEmpty()) {
                return fitting;
            }
        }
        return List.of();
    }

    /** Makes 2019-073A the same as 19073a, 00005 the same as 5, and A0123 the same as 100123. */
    private static String comparable(String id) {
        return Normalizer.normalize(CatalogueNumbers.plain(Words.trim(id)), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("\\h+", " ")
                .replaceFirst("^\\d\\d(\\d\\d)-(\\d{3})-?([A-Z]+)$", "$1$2$3");
    }

    /**
     * {@return the state of one of {@link #objects()}; the last useable one, if the file has several}
     *
     * @throws ImportException if it is damaged, is about another body, or is in a frame or theory that is not known
     */
    public ImportedState state(OrbitObject object, Environment environment) throws ImportException {
        return history(object, environment).last();
    }

    /**
     * {@return the state of one of {@link #objects()} at a date} An ephemeris is interpolated within one segment, and the
     * element set that is nearest in time goes through SGP4.
     *
     * @throws ImportException as {@link #state} does, or with the useable span if the file has no state at the date
     * @since 1.1
     */
    public ImportedState stateAt(OrbitObject object, AbsoluteDate date, Environment environment)
            throws ImportException {
        return history(object, environment).at(date);
    }

    /**
     * {@return the state {@linkplain #stateAt at a date} if the file has one, or else its state that is nearest in time}
     *
     * @throws ImportException as {@link #state} does
     * @since 1.1
     */
    public ImportedState stateNear(OrbitObject object, AbsoluteDate date, Environment environment)
            throws ImportException {
        return history(object, environment).near(date);
    }

    private History history(OrbitObject object, Environment environment) throws ImportException {
        List<Entry> all = entries.getOrDefault(object, List.of());
        if (all.isEmpty()) {
            throw new IllegalArgumentException(object.label() + " is not in " + source + ".");
        }
        List<String> notes = encodingGuessed && object.label().chars().anyMatch(c -> c > '~')
                ? List.of("The file is not UTF-8, so it was read as Windows-1252. If " + Words.quote(object.label())
                        + " looks wrong, save it as UTF-8.")
                : List.of();
        return new History(source, all, notes, environment);
    }
}
