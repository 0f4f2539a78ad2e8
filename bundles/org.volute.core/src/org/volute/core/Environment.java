package org.volute.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.orekit.data.DataContext;
import org.orekit.data.FilesListCrawler;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinatesProvider;
import org.volute.core.internal.BuiltInMoon;
import org.volute.core.internal.BuiltInSun;
import org.volute.core.internal.DataFolder;
import org.volute.core.internal.Egm96;
import org.volute.core.internal.LeapSeconds;

/** Time scales, frames, the Sun, the Moon and the gravity field, in an Orekit context of our own so that a host's is left
 * alone. Thread-safe. */
public final class Environment {
    private record Frozen(AbsoluteDate epoch, Frame frame) {}

    private final DataContext context;
    private final Optional<DataFolder> folder;
    private final PVCoordinatesProvider sun;
    private final PVCoordinatesProvider moon;
    private final List<ForceProvider> forces;
    private final AtomicReference<Optional<Frozen>> lastFrozen = new AtomicReference<>(Optional.empty());

    private Environment(DataContext context, Optional<DataFolder> folder, List<ForceProvider> forces) {
        this.forces = forces;
        this.context = context;
        this.folder = folder;
        PVCoordinatesProvider builtIn = new BuiltInSun(context);
        this.sun = folder.isPresent() ? folder.get().sun(builtIn) : builtIn;
        PVCoordinatesProvider series = new BuiltInMoon(context);
        this.moon = folder.isPresent() ? folder.get().moon(series) : series;
    }

    /** {@return an environment that needs no data folder: built-in leap seconds and EGM96, and an analytical Sun and Moon} */
    public static Environment builtIn() {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        // With no provider at all, Orekit would fall back on the host's orekit.data.path.
        context.getDataProvidersManager().addProvider(new FilesListCrawler());
        context.getTimeScales().addUTCTAIOffsetsLoader(LeapSeconds::builtIn);
        return new Environment(context, Optional.empty(), List.of());
    }

    /**
     * Reads an orekit-data folder, or its zip file. It supplies the Sun and the Moon on the dates that its JPL ephemerides cover, higher degrees of EGM96, the
     * Earth's orientation, and leap seconds newer than the built-in ones. What it lacks is as in {@link #builtIn()}.
     *
     * @throws IOException with a message for the user, if the folder is missing, damaged or has nothing of use
     */
    public static Environment fromFolder(Path folder) throws IOException {
        LazyLoadedDataContext context = new LazyLoadedDataContext();
        return new Environment(context, Optional.of(DataFolder.open(folder, context)), List.of());
    }

    /**
     * {@return this environment, with the forces that a scenario may name} Of two with one id, the first counts.
     *
     * @since 1.1
     */
    public Environment withForces(List<ForceProvider> installed) {
        return new Environment(context, folder, List.copyOf(installed));
    }

    /**
     * {@return the forces that a scenario may name}
     *
     * @since 1.1
     */
    public List<ForceProvider> forces() {
        return forces;
    }

    /** {@return the Orekit context} */
    public DataContext context() {
        return context;
    }

    /** {@return Coordinated Universal Time} */
    public TimeScale utc() {
        return context.getTimeScales().getUTC();
    }

    /**
     * {@return the inertial frame of the axes, for a problem that starts at the epoch} TOD follows the IAU 1976 and 1980
     * models without corrections, so a scenario means the same with any data folder.
     */
    public Frame frame(Axes axes, AbsoluteDate epoch) {
        Frame eme2000 = context.getFrames().getEME2000();
        if (axes == Axes.EME2000) {
            return eme2000;
        }
        Frozen frozen = lastFrozen
                .get()
                .filter(last -> last.epoch().equals(epoch))
                .orElseGet(() ->
                        new Frozen(epoch, context.getFrames().getTOD(false).getFrozenFrame(eme2000, epoch, "TOD")));
        lastFrozen.set(Optional.of(frozen));
        return frozen.frame();
    }

    /** {@return the geometric position of the Sun, at any date} */
    public PVCoordinatesProvider sun() {
        return sun;
    }

    /**
     * {@return the geometric position of the Moon, at any date}
     *
     * @since 1.1
     */
    public PVCoordinatesProvider moon() {
        return moon;
    }

    /**
     * {@return the highest degree and order of EGM96 that is available} The first call reads the data folder's file.
     *
     * @since 1.1
     */
    public int gravityDegree() {
        return Math.max(Egm96.DEGREE, folder.isPresent() ? folder.get().gravityDegree() : 0);
    }

    /**
     * {@return EGM96 to a degree and order, with its own radius and gravitational parameter} Up to degree 8 no file is read.
     *
     * @throws IllegalArgumentException with a message for the user, if the data lacks that degree
     * @since 1.1
     */
    public NormalizedSphericalHarmonicsProvider gravityField(int degree) {
        Require.that(degree >= 2, "Gravity degree", degree, "", "2 or more");
        if (degree <= Egm96.DEGREE) {
            return Egm96.field(degree);
        }
        if (degree > gravityDegree()) {
            throw new IllegalArgumentException(
                    "Gravity degree is " + degree + ", but EGM96 is available only to degree "
                            + gravityDegree() + " ("
                            + folder.map(DataFolder::gravitySource).orElse("built in")
                            + "). Lower the degree, or name a data folder with a fuller EGM96 file.");
        }
        return folder.orElseThrow().gravityField(degree);
    }

    /** {@return where the leap seconds, the Sun and the Earth's orientation come from, one sentence each} */
    public List<String> sources() {
        return sources(AbsoluteDate.PAST_INFINITY, AbsoluteDate.FUTURE_INFINITY);
    }

    /** {@return the same as {@link #sources()}, naming only what is used between two dates} */
    public List<String> sources(AbsoluteDate from, AbsoluteDate to) {
        return folder.map(data -> data.sources(from, to))
                .orElse(List.of("Leap seconds: built in", "Sun: " + BuiltInSun.NAME, "Earth orientation: none"));
    }

    /** {@return a sentence for the user, if a data folder was named but does not give the Sun between two dates} */
    public Optional<String> warning(AbsoluteDate from, AbsoluteDate to) {
        return warning(from, to, Forces.NONE);
    }

    /**
     * {@return the same as {@link #sources(AbsoluteDate, AbsoluteDate)}, then the Moon and the gravity field if they act}
     *
     * @since 1.1
     */
    public List<String> sources(AbsoluteDate from, AbsoluteDate to, Forces acting) {
        List<String> sources = new ArrayList<>(sources(from, to));
        if (acting.moon()) {
            sources.add("Moon: "
                    + folder.map(data -> data.ephemerisSource(from, to)).orElse(BuiltInSun.NAME));
        }
        int degree = acting.gravityDegree();
        if (degree > 0) {
            String origin =
                    degree > Egm96.DEGREE && folder.isPresent() ? folder.get().gravitySource() : "built in";
            sources.add("Gravity field: EGM96 to degree and order " + degree + " (" + origin + ")");
        }
        return List.copyOf(sources);
    }

    /**
     * {@return the same as {@link #warning(AbsoluteDate, AbsoluteDate)}, naming the Moon too if it acts}
     *
     * @since 1.1
     */
    public Optional<String> warning(AbsoluteDate from, AbsoluteDate to, Forces acting) {
        return folder.flatMap(data -> data.warning(from, to, acting.moon()));
    }
}
