package org.volute.core.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.JPLEphemeridesLoader;
import org.orekit.bodies.JPLEphemeridesLoader.EphemerisType;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.errors.OrekitException;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinatesProvider;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.volute.core.internal.FileHeads.Head;

/**
 * The Sun or the Moon from the newest JPL file that covers the date, and from a fallback where none does. Each file has its own
 * Orekit loader, because one loader refuses files of different DE numbers.
 */
@NonNullByDefault({})
final class JplBody implements PVCoordinatesProvider {
    private static final String NAMES = JPLEphemeridesLoader.DEFAULT_DE_SUPPORTED_NAMES + "|"
            + JPLEphemeridesLoader.DEFAULT_DE_2021_SUPPORTED_NAMES;

    /** Where the header has the first and last Julian date, and the DE number. */
    private static final int DATES_AT = 2652;

    private static final int NUMBER_AT = 2840;

    /** One file, and the dates on which it gives the Sun and the Moon. */
    record Ephemeris(
            String file,
            int number,
            AbsoluteDate start,
            AbsoluteDate end,
            PVCoordinatesProvider sun,
            PVCoordinatesProvider moon) {
        boolean covers(AbsoluteDate date) {
            return date.compareTo(start) >= 0 && date.compareTo(end) <= 0;
        }
    }

    /** Opens a body when it is first asked for, as that reads the file again and most problems have no Moon. */
    private static final class OnDemand implements PVCoordinatesProvider {
        private final Supplier<PVCoordinatesProvider> opener;
        private Optional<PVCoordinatesProvider> body = Optional.empty();

        OnDemand(Supplier<PVCoordinatesProvider> opener) {
            this.opener = opener;
        }

        @Override
        public synchronized TimeStampedPVCoordinates getPVCoordinates(AbsoluteDate date, Frame frame) {
            body = Optional.of(body.orElseGet(opener));
            return body.orElseThrow().getPVCoordinates(date, frame);
        }
    }

    private final List<Ephemeris> ephemerides;
    private final Function<Ephemeris, PVCoordinatesProvider> body;
    private final PVCoordinatesProvider fallback;

    JplBody(
            List<Ephemeris> ephemerides,
            Function<Ephemeris, PVCoordinatesProvider> body,
            PVCoordinatesProvider fallback) {
        this.body = body;
        this.ephemerides = ephemerides;
        this.fallback = fallback;
    }

    /** {@return the context's JPL files, the highest DE number first} */
    static List<Ephemeris> find(LazyLoadedDataContext context) throws IOException {
        List<Ephemeris> found = new ArrayList<>();
        for (Head header : FileHeads.read(context.getDataProvidersManager(), NAMES, NUMBER_AT + Integer.BYTES)) {
            found.add(load(header, context));
        }
        found.sort(Comparator.comparingInt(Ephemeris::number).reversed().thenComparing(Ephemeris::file));
        return List.copyOf(found);
    }

    private static Ephemeris load(Head header, LazyLoadedDataContext context) throws IOException {
        String damaged = header.file() + " is not a whole JPL ephemeris: it is damaged or cut short";
        ByteBuffer bytes = header.bytes();
        if (bytes.limit() <= NUMBER_AT + 3) {
            throw new IOException(damaged);
        }
        bytes.order(bytes.getInt(NUMBER_AT) >>> 16 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        double days = bytes.getDouble(DATES_AT + Double.BYTES) - bytes.getDouble(DATES_AT);
        if (bytes.getInt(NUMBER_AT) / 100 != 4 || !(days > 0 && days < 2e7)) {
            throw new IOException(damaged);
        }
        try {
            // A second at each end allows for the difference between TT and the file's TDB.
            AbsoluteDate start = context.getTimeScales()
                    .getJ2000Epoch()
                    .shiftedBy((bytes.getDouble(DATES_AT) - 2451545) * Constants.JULIAN_DAY + 1);
            AbsoluteDate end = start.shiftedBy(days * Constants.JULIAN_DAY - 2);
            Frame gcrf = context.getFrames().getGCRF();
            PVCoordinatesProvider sun = open(header.file(), EphemerisType.SUN, "Sun", context);
            sun.getPosition(end, gcrf); // fails now, and not in mid-solve, if the download broke off
            return new Ephemeris(
                    header.file(),
                    bytes.getInt(NUMBER_AT),
                    start,
                    end,
                    sun,
                    new OnDemand(() -> open(header.file(), EphemerisType.MOON, "Moon", context)));
        } catch (OrekitException | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw new IOException(damaged, e);
        }
    }

    private static PVCoordinatesProvider open(
            String file, EphemerisType type, String name, LazyLoadedDataContext context) {
        return new JPLEphemeridesLoader(
                        Pattern.quote(file),
                        type,
                        context.getDataProvidersManager(),
                        context.getTimeScales(),
                        context.getFrames().getGCRF())
                .loadCelestialBody(name);
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        return at(date).getPosition(date, frame);
    }

    @Override
    public TimeStampedPVCoordinates getPVCoordinates(AbsoluteDate date, Frame frame) {
        return at(date).getPVCoordinates(date, frame);
    }

    private PVCoordinatesProvider at(AbsoluteDate date) {
        for (Ephemeris ephemeris : ephemerides) {
            if (ephemeris.covers(date)) {
                return body.apply(ephemeris);
            }
        }
        return fallback;
    }
}
