package org.volute.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orekit.data.DataProvidersManager;
import org.orekit.errors.OrekitException;
import org.orekit.forces.gravity.potential.EGMFormatReader;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.forces.gravity.potential.RawSphericalHarmonicsProvider.RawSphericalHarmonics;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;

/**
 * A data folder's EGM96, in NASA's text format. The whole model has 65,000 lines, so it is read only when a degree beyond
 * the built-in one is asked for. Thread-safe.
 */
final class Egm96File {
    /** Such as egm96_to360.ascii, but neither a geoid grid nor another tool's format. */
    private static final String NAMES = "(?i)^egm96([-_](to|truncated)[\\w-]*)?(\\.(ascii|txt))?$";

    /** What the best file holds, or what is wrong with it. */
    private record Contents(int degree, Optional<RawSphericalHarmonics> terms, String remark) {}

    private final DataProvidersManager files;
    private final List<String> names = new ArrayList<>();
    private Optional<Contents> contents = Optional.empty();

    Egm96File(DataProvidersManager files) {
        this.files = files;
        FileHeads.read(files, NAMES, 0).forEach(head -> names.add(head.file()));
    }

    boolean exists() {
        return !names.isEmpty();
    }

    /** {@return the highest degree that has all its orders; 0 if there is no sound file} */
    int degree() {
        return contents().degree();
    }

    /** {@return the file and its degree, or why there is none, as a clause} */
    String remark() {
        return contents().remark();
    }

    /** {@return the field to a degree and order of at most {@link #degree()}} */
    NormalizedSphericalHarmonicsProvider field(int degree) {
        RawSphericalHarmonics terms = contents().terms().orElseThrow();
        double[][] c = new double[degree + 1][];
        double[][] s = new double[degree + 1][];
        for (int n = 0; n <= degree; n++) {
            c[n] = new double[n + 1];
            s[n] = new double[n + 1];
            for (int m = 0; m <= n; m++) {
                c[n][m] = terms.getRawCnm(n, m);
                s[n][m] = terms.getRawSnm(n, m);
            }
        }
        return GravityFieldFactory.getNormalizedProvider(
                Egm96.RADIUS, Constants.EGM96_EARTH_MU, TideSystem.TIDE_FREE, c, s);
    }

    private synchronized Contents contents() {
        if (contents.isEmpty()) {
            contents = Optional.of(names.stream()
                    .sorted()
                    .map(this::read)
                    .max(Comparator.comparingInt(Contents::degree))
                    .orElse(new Contents(0, Optional.empty(), "it has no EGM96 file, such as egm96_to360.ascii")));
        }
        return contents.orElseThrow();
    }

    private Contents read(String name) {
        Contents damaged = new Contents(0, Optional.empty(), name + " is damaged, or is not EGM96 in NASA's format");
        try {
            EGMFormatReader reader = new EGMFormatReader(Pattern.quote(name), true);
            files.feed(reader.getSupportedNames(), reader);
            int listed = Math.min(reader.getMaxAvailableDegree(), reader.getMaxAvailableOrder());
            RawSphericalHarmonics terms =
                    reader.getProvider(true, listed, listed).onDate(AbsoluteDate.ARBITRARY_EPOCH);
            int whole = 1;
            while (whole < listed && isWhole(terms, whole + 1)) {
                whole++;
            }
            double c20 = -Egm96.zonal(2, Egm96.RADIUS) / Math.sqrt(5);
            return whole >= 2 && Math.abs(terms.getRawCnm(2, 0) - c20) < 1e-12
                    ? new Contents(whole, Optional.of(terms), name + " goes to degree " + whole)
                    : damaged;
        } catch (OrekitException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return damaged;
        }
    }

    /** The reader fills in what a file lacks with zeros. */
    private static boolean isWhole(RawSphericalHarmonics terms, int degree) {
        return IntStream.rangeClosed(0, degree).allMatch(order -> terms.getRawCnm(degree, order) != 0);
    }
}
