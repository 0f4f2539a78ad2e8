package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.files.ccsds.definitions.Units;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.units.Unit;
import org.volute.core.Environment;
import org.volute.exchange.orbit.ImportException;
import org.volute.exchange.orbit.ImportedState;
import org.volute.exchange.orbit.OrbitObject;

/** A CCSDS orbit parameter message: one state vector. */
record OpmEntry(Keywords keywords) implements Entry {
    @Override
    public String format() {
        return "OPM";
    }

    @Override
    public OrbitObject object() {
        return keywords.object();
    }

    @Override
    public Kind kind() {
        return Kind.STATE;
    }

    @Override
    public Span span(Environment environment) throws ImportException {
        Values values = new Values(keywords, environment, new ArrayList<>());
        values.requireEarth(values.require("CENTER_NAME"));
        keywords.requireWhole();
        TimeScale scale = values.timeScale(values.require("TIME_SYSTEM"));
        return Span.of(values.date(values.require("EPOCH"), scale));
    }

    @Override
    public ImportedState state(AbsoluteDate date, Environment environment, List<String> notes) throws ImportException {
        Values values = new Values(keywords, environment, notes);
        TimeScale scale = values.timeScale(values.require("TIME_SYSTEM"));
        FileFrame frame = values.frame(values.require("REF_FRAME"), "REF_FRAME_EPOCH", scale);
        values.require("EPOCH"); // for the note, should the file end in it
        PVCoordinates state =
                new PVCoordinates(vector(values, "", Unit.KILOMETRE), vector(values, "_DOT", Units.KM_PER_S));
        return values.states(scale, date).from(date, state, frame, values.mass("MASS"));
    }

    private static Vector3D vector(Values values, String suffix, Unit unit) throws ImportException {
        return new Vector3D(
                values.number(values.require("X" + suffix), unit),
                values.number(values.require("Y" + suffix), unit),
                values.number(values.require("Z" + suffix), unit));
    }
}
