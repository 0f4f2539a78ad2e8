package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.orekit.files.ccsds.definitions.Units;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Environment;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;

/**
 * One trajectory block of a CCSDS orbit comprehensive message (502.0-B-3, section 6), with the standard's defaults.
 *
 * @param head the metadata, the physical properties and the perturbations
 * @param block the trajectory
 * @param manoeuvres the message's manoeuvre blocks
 */
record OcmEntry(Keywords head, Keywords block, List<Keywords> manoeuvres) implements Entry {
    @Override
    public String format() {
        return "OCM";
    }

    @Override
    public OrbitObject object() {
        return new OrbitObject(
                CatalogueNumbers.plain(head.text("OBJECT_DESIGNATOR")),
                head.text("INTERNATIONAL_DESIGNATOR"),
                head.text("OBJECT_NAME"));
    }

    @Override
    public Kind kind() {
        return Kind.EPHEMERIS;
    }

    @Override
    public Span span(Environment environment) throws ImportException {
        Values values = new Values(block, environment, new ArrayList<>());
        values.requireEarth(values.orElse("CENTER_NAME", "EARTH"));
        head.requireWhole();
        block.requireRows();
        Table.Clock clock = clock(new Values(head, environment, values.notes()));
        return Table.timed(values, clock, row -> new OcmColumns(values, CentralBody.EARTH.mu()).read(row))
                .useable(clock);
    }

    @Override
    public ImportedState state(AbsoluteDate date, Environment environment, List<String> notes) throws ImportException {
        Values general = new Values(head, environment, notes);
        Values values = new Values(block, environment, notes);
        TimeScale scale = timeScale(general);
        FileFrame frame = values.frame(values.orElse("TRAJ_REF_FRAME", "ICRF3"), "TRAJ_FRAME_EPOCH", scale);
        double mu = head.find("GM").isPresent()
                ? general.number(
                        general.require("GM"),
                        Units.KM3_PER_S2,
                        gm -> gm > 3.9e5 && gm < 4.1e5,
                        "the Earth's, near 398600 km**3/s**2")
                : CentralBody.EARTH.mu();
        OcmColumns columns = new OcmColumns(values, mu);
        columns.requireFit(frame);
        Table.Clock clock = clock(general);
        PVCoordinates state = new Interpolator(Table.timed(values, clock, columns::read)).at(date);
        OptionalDouble mass = new OcmMass(general, manoeuvres, clock).at(date);
        return general.states(scale, date, block).from(date, state, frame, mass);
    }

    private static TimeScale timeScale(Values general) throws ImportException {
        return general.timeScale(general.orElse("TIME_SYSTEM", "UTC"));
    }

    /** A time is a date, or seconds from EPOCH_TZERO. */
    private static Table.Clock clock(Values general) throws ImportException {
        TimeScale scale = timeScale(general);
        AbsoluteDate zero = general.date(general.require("EPOCH_TZERO"), scale);
        return time -> time.text().matches("[^\\d.]?[\\d.,]+([eEdD].?\\d+)?")
                ? general.after(zero, time, 1)
                : general.date(time, scale);
    }
}
