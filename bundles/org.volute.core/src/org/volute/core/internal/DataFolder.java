package org.volute.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.DirectoryCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.data.ZipJarCrawler;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.frames.EOPHistory;
import org.orekit.time.AGILeapSecondFilesLoader;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TAIUTCDatFilesLoader;
import org.orekit.time.UTCTAIHistoryFilesLoader;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinatesProvider;
import org.volute.core.internal.JplBody.Ephemeris;

/** What a user's orekit-data folder supplies. All but the gravity field is read at once, so that a damaged file shows before a run. */
public final class DataFolder {
    private final Path path;
    private final LazyLoadedDataContext context;
    private final List<OffsetModel> leapsFound = new ArrayList<>();
    private final List<OffsetModel> leapsAdded;
    private final List<Ephemeris> ephemerides;
    private final EOPHistory orientation;
    private final Egm96File gravity;

    private DataFolder(Path path, LazyLoadedDataContext context) throws IOException {
        this.path = path;
        this.context = context;
        DataProvidersManager files = context.getDataProvidersManager();
        files.addProvider(
                Files.isDirectory(path) ? new DirectoryCrawler(path.toFile()) : new ZipJarCrawler(path.toFile()));

        leapsFound.addAll(new TAIUTCDatFilesLoader(TAIUTCDatFilesLoader.DEFAULT_SUPPORTED_NAMES, files).loadOffsets());
        leapsFound.addAll(new UTCTAIHistoryFilesLoader(files).loadOffsets());
        leapsFound.addAll(
                new AGILeapSecondFilesLoader(AGILeapSecondFilesLoader.DEFAULT_SUPPORTED_NAMES, files).loadOffsets());
        List<OffsetModel> leaps = LeapSeconds.builtIn();
        int known = leaps.size();
        leapsFound.sort(Comparator.comparing(OffsetModel::getStart));
        for (OffsetModel leap : leapsFound) {
            if (leap.getStart().compareTo(leaps.get(leaps.size() - 1).getStart()) > 0) {
                leaps.add(leap);
            }
        }
        leapsAdded = List.copyOf(leaps.subList(known, leaps.size()));
        context.getTimeScales().addUTCTAIOffsetsLoader(() -> leaps);

        ephemerides = JplBody.find(context);
        gravity = new Egm96File(files);
        orientation = context.getFrames().getEOPHistory(IERSConventions.IERS_1996, true);
    }

    /** {@return the folder's data, which is also installed in the new, empty context} */
    public static DataFolder open(Path path, LazyLoadedDataContext context) throws IOException {
        String place = "Data folder " + path + ": ";
        if (!Files.isDirectory(path)
                && !(Files.isRegularFile(path) && path.toString().endsWith(".zip"))) {
            throw new IOException(place + "there is no such folder. Name an orekit-data folder, or its zip file.");
        }
        DataFolder folder;
        try {
            folder = new DataFolder(path.toAbsolutePath().normalize(), context);
        } catch (OrekitException e) {
            throw new IOException(place + e.getMessage(Locale.ROOT) + ".", e);
        } catch (IOException | IllegalArgumentException e) {
            throw new IOException(place + e.getMessage() + ".", e);
        }
        if (folder.leapsFound.isEmpty()
                && folder.ephemerides.isEmpty()
                && !folder.hasOrientation()
                && !folder.gravity.exists()) {
            throw new IOException(place + "it has no leap seconds (tai-utc.dat, UTC-TAI.history), JPL ephemerides"
                    + " (such as lnxp1990.440), Earth orientation (such as finals.all) or EGM96"
                    + " (such as egm96_to360.ascii). Name an orekit-data folder.");
        }
        return folder;
    }

    /** {@return the JPL Sun, with a fallback for the dates that no file covers} */
    public PVCoordinatesProvider sun(PVCoordinatesProvider fallback) {
        return new JplBody(ephemerides, Ephemeris::sun, fallback);
    }

    /** {@return the JPL Moon, with a fallback for the dates that no file covers} */
    public PVCoordinatesProvider moon(PVCoordinatesProvider fallback) {
        return new JplBody(ephemerides, Ephemeris::moon, fallback);
    }

    /** {@return the highest degree of the folder's EGM96; 0 if it has none} */
    public int gravityDegree() {
        return gravity.degree();
    }

    /** {@return the folder, and what it has of EGM96, as a clause} */
    public String gravitySource() {
        return "data folder " + path + ": " + gravity.remark();
    }

    /** {@return EGM96 to a degree and order of at most {@link #gravityDegree()}} */
    public NormalizedSphericalHarmonicsProvider gravityField(int degree) {
        return gravity.field(degree);
    }

    /** {@return one sentence each on the leap seconds, the Sun and the Earth's orientation between two dates} */
    public List<String> sources(AbsoluteDate from, AbsoluteDate to) {
        String leaps = leapsAdded.isEmpty()
                ? "built in (" + path + " has no newer ones)"
                : "built in, and from " + path + " up to that of "
                        + leapsAdded.get(leapsAdded.size() - 1).getStart();
        String earth = hasOrientation()
                ? "from " + path + ", " + day(orientation.getStartDate()) + " to " + day(orientation.getEndDate())
                        + ", for imported states only"
                : "none (" + path + " has none)";
        return List.of("Leap seconds: " + leaps, "Sun: " + ephemerisSource(from, to), "Earth orientation: " + earth);
    }

    /** {@return a sentence, if the fallback Sun, and perhaps Moon, is used anywhere between two dates} */
    public Optional<String> warning(AbsoluteDate from, AbsoluteDate to, boolean withMoon) {
        Set<Optional<Ephemeris>> used = used(from, to);
        return used.contains(Optional.empty())
                ? Optional.of("The JPL ephemerides in " + path + " do not cover " + (used.size() > 1 ? "all of " : "")
                        + day(from) + " to " + day(to) + ", so the built-in "
                        + (withMoon ? "Sun and Moon are" : "Sun is") + " used"
                        + (used.size() > 1 ? " for the rest." : "."))
                : Optional.empty();
    }

    /** {@return where the Sun and the Moon come from between two dates} */
    public String ephemerisSource(AbsoluteDate from, AbsoluteDate to) {
        Set<Optional<Ephemeris>> used = used(from, to);
        String files = used.stream()
                .flatMap(Optional::stream)
                .map(jpl -> "DE" + jpl.number() + " (" + jpl.file() + ", " + day(jpl.start()) + " to " + day(jpl.end())
                        + ")")
                .collect(Collectors.joining(", "));
        if (files.isEmpty()) {
            return BuiltInSun.NAME + " (" + path + " has no JPL ephemeris for these dates)";
        }
        return "JPL " + files + " from " + path
                + (used.contains(Optional.empty()) ? "; " + BuiltInSun.NAME + " on other dates" : "");
    }

    /** The files that give the Sun between two dates, in order of first use. Empty stands for the fallback. */
    private Set<Optional<Ephemeris>> used(AbsoluteDate from, AbsoluteDate to) {
        // The choice changes only at the ends of files. Looking a minute past them skips the seams between files.
        TreeSet<AbsoluteDate> probes = new TreeSet<>(List.of(from, to));
        for (Ephemeris jpl : ephemerides) {
            probes.add(jpl.start().shiftedBy(60));
            probes.add(jpl.end().shiftedBy(60));
        }
        Set<Optional<Ephemeris>> used = new LinkedHashSet<>();
        for (AbsoluteDate date : probes.subSet(from, true, to, true)) {
            used.add(ephemerides.stream().filter(jpl -> jpl.covers(date)).findFirst());
        }
        return used;
    }

    private boolean hasOrientation() {
        return !orientation.getEntries().isEmpty();
    }

    /** The day in TAI, which runs ahead of UTC, so that a file that starts at midnight shows that day. */
    private DateComponents day(AbsoluteDate date) {
        return date.shiftedBy(60)
                .getComponents(context.getTimeScales().getTAI())
                .getDate();
    }
}
