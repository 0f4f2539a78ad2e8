package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.orekit.files.ccsds.ndm.odm.ocm.OrbitElementsType;
import org.orekit.frames.Frame;
import org.orekit.orbits.EquinoctialOrbit;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.units.Unit;
import org.volute.core.text.Words;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.internal.Keywords.Value;

/** Turns the rows of an OCM's trajectory into Cartesian states, by its TRAJ_TYPE and TRAJ_UNITS. */
final class OcmColumns {
    private static final List<OrbitElementsType> TYPES = List.of(
            OrbitElementsType.CARTP,
            OrbitElementsType.CARTPV,
            OrbitElementsType.CARTPVA,
            OrbitElementsType.KEPLERIAN,
            OrbitElementsType.KEPLERIANMEAN,
            OrbitElementsType.EQUINOCTIAL,
            OrbitElementsType.EQUINOCTIALMOD);

    private final Values values;
    private final double mu;
    private final Value name;
    private final OrbitElementsType type;
    private final List<Unit> units;

    /** Reads the type and the units, for a body of the given gravitational parameter (m³/s²). */
    OcmColumns(Values values, double mu) throws ImportException {
        this.values = values;
        this.mu = mu;
        Value given = values.orElse("TRAJ_TYPE", "CARTPV");
        this.name = given;
        this.type = TYPES.stream()
                .filter(known -> known.name().equalsIgnoreCase(given.text()))
                .findFirst()
                .orElseThrow(() -> values.keywords()
                        .fault(
                                given,
                                "is not read. Allowed: "
                                        + TYPES.stream().map(Enum::name).collect(Collectors.joining(", ")) + "."));
        this.units = units(values, "TRAJ_UNITS", type.getUnits());
    }

    private static List<Unit> units(Values values, String key, List<Unit> standard) throws ImportException {
        if (values.keywords().find(key).isEmpty()) {
            return standard;
        }
        Value list = values.require(key);
        List<String> names = list.items();
        if (names.size() != standard.size()) {
            throw values.keywords()
                    .fault(list, "has " + names.size() + " units, but TRAJ_TYPE has " + standard.size() + " elements.");
        }
        List<Unit> units = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            units.add(values.unit(new Value(key, list.text(), names.get(i), list.line()), standard.get(i)));
        }
        return units;
    }

    /** Refuses mean elements, and elements in axes that turn. */
    void requireFit(FileFrame frame) throws ImportException {
        Value averaging = values.orElse("ORB_AVERAGING", "OSCULATING");
        if (!averaging.text().equalsIgnoreCase("OSCULATING")) {
            throw values.keywords()
                    .fault(
                            averaging,
                            "gives mean elements, but must be OSCULATING. Use a Cartesian ephemeris of this orbit.");
        }
        if (!isCartesian() && frame.turns()) {
            throw values.keywords().fault(name, "needs inertial axes, but " + frame.name() + " turns with the Earth.");
        }
    }

    private boolean isCartesian() {
        return type.name().startsWith("CART");
    }

    /** {@return the position (m), and the velocity (m/s) unless the type has none} */
    double[] read(Row row) throws ImportException {
        List<String> cells = values.cells(row, units.size());
        double[] x = new double[cells.size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = values.number(row.value("Element " + (i + 1), cells.get(i)), units.get(i));
        }
        if (isCartesian()) {
            return Arrays.copyOf(x, Math.min(x.length, 6));
        }
        boolean keplerian = x.length == 6;
        double e = keplerian ? x[1] : Math.hypot(x[1], x[2]);
        if (!(x[0] > 0 && e >= 0 && e < 1 && (keplerian || x[6] == 1))) {
            throw new ImportException(
                    values.keywords().source,
                    row.line(),
                    "The row, " + Words.quote(row.text()) + ", must have a positive size"
                            + (keplerian ? "" : ", a retrograde factor of 1")
                            + " and an eccentricity from 0 to below 1.");
        }
        // OrbitElementsType.toCartesian would use the host's global data context. Any inertial frame gives the same
        // numbers.
        Frame axes = values.environment().context().getFrames().getGCRF();
        AbsoluteDate date = AbsoluteDate.ARBITRARY_EPOCH;
        PositionAngleType anomaly = type == OrbitElementsType.KEPLERIAN || type == OrbitElementsType.EQUINOCTIALMOD
                ? PositionAngleType.TRUE
                : PositionAngleType.MEAN;
        double a = type == OrbitElementsType.EQUINOCTIALMOD ? x[0] / (1 - e * e) : x[0];
        // The standard has the node before the perigee, and the sine part of the inclination vector before the cosine
        // part.
        PVCoordinates state = keplerian
                ? new KeplerianOrbit(a, e, x[2], x[4], x[3], x[5], anomaly, axes, date, mu).getPVCoordinates()
                : new EquinoctialOrbit(a, x[1], x[2], x[5], x[4], x[3], anomaly, axes, date, mu).getPVCoordinates();
        return DoubleStream.concat(
                        Arrays.stream(state.getPosition().toArray()),
                        Arrays.stream(state.getVelocity().toArray()))
                .toArray();
    }
}
