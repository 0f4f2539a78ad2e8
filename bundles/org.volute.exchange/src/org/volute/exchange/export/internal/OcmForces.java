package org.volute.exchange.export.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orekit.utils.Constants;
import org.volute.core.CentralBody;
import org.volute.core.Forces;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;

/** A problem's forces as the lines of an OCM, each section's in the order of CCSDS 502.0-B-3. */
final class OcmForces {
    private OcmForces() {}

    /** {@return the keys and values of the physical properties} */
    static Map<String, String> physical(TransferProblem problem) {
        Map<String, String> lines = new LinkedHashMap<>();
        problem.forces().drag().ifPresent(drag -> {
            lines.put("DRAG_CONST_AREA", Numbers.format(drag.area()) + " [m**2]");
            lines.put("DRAG_COEFF_NOM", Numbers.format(drag.coefficient()));
        });
        lines.put("WET_MASS", Numbers.format(problem.spacecraft().mass()) + " [kg]");
        problem.forces().radiationPressure().ifPresent(pressure -> {
            lines.put("SRP_CONST_AREA", Numbers.format(pressure.area()) + " [m**2]");
            lines.put("SOLAR_RAD_COEFF", Numbers.format(pressure.coefficient()));
        });
        return lines;
    }

    /** {@return the keys and values of the perturbations} */
    static Map<String, String> perturbations(TransferProblem problem) {
        Forces forces = problem.forces();
        Map<String, String> lines = new LinkedHashMap<>();
        if (forces.drag().isPresent()) {
            lines.put("ATMOSPHERIC_MODEL", "NRLMSIS00"); // as the standard spells it
        }
        double radius = problem.body().radius();
        int degree = forces.gravityDegree();
        if (degree > 0) {
            lines.put("GRAVITY_MODEL", "EGM-96: " + degree + "D " + degree + "O");
            radius = Constants.EGM96_EARTH_EQUATORIAL_RADIUS;
        }
        lines.put("EQUATORIAL_RADIUS", Numbers.format(radius / 1e3, 15) + " [km]");
        lines.put("GM", Numbers.format(problem.body().mu() / 1e9, 15) + " [km**3/s**2]");
        if (forces.moon() || forces.sun()) {
            lines.put("N_BODY_PERTURBATIONS", forces.moon() ? forces.sun() ? "MOON,SUN" : "MOON" : "SUN");
        }
        if (forces.radiationPressure().isPresent()) {
            lines.put("SHADOW_MODEL", "DUAL_CONE");
            lines.put("SHADOW_BODIES", "EARTH");
            lines.put("SRP_MODEL", "CANNONBALL");
        }
        forces.drag().ifPresent(drag -> {
            lines.put("FIXED_GEOMAG_AP", Numbers.format(drag.ap()));
            lines.put("FIXED_F10P7", Numbers.format(drag.solarFlux()) + " [SFU]");
            lines.put("FIXED_F10P7_MEAN", Numbers.format(drag.solarFlux()) + " [SFU]");
        });
        return lines;
    }

    /** {@return the comments of the perturbations: what no key can say} */
    static List<String> comments(TransferProblem problem) {
        Forces forces = problem.forces();
        CentralBody body = problem.body();
        List<String> lines = new ArrayList<>();
        if (forces.gravityDegree() == 0) {
            lines.add("Zonal gravity about the z axis of " + problem.departure().axes() + " at "
                    + (problem.departure().hasAxesOfAnotherDate() ? "the first plan's epoch" : "EPOCH_TZERO")
                    + (forces.isNone() ? ", and no other force." : "."));
            lines.add("J2 " + Numbers.format(body.j2()) + ", J3 " + Numbers.format(body.j3()) + ", J4 "
                    + Numbers.format(body.j4()));
        }
        if (forces.gravityDegree() > 0 || forces.drag().isPresent()) {
            lines.add("The Earth turns about its true pole (IAU 1976 and 1980), with UT1 = UTC and no polar motion.");
        }
        if (forces.drag().isPresent()) {
            lines.add("The air turns with the Earth, and ends at an altitude of "
                    + Numbers.format(Forces.Drag.CEILING / 1e3) + " km.");
        }
        if (forces.radiationPressure().isPresent()) {
            lines.add("Sunlight presses with " + Numbers.format(Forces.RadiationPressure.PRESSURE) + " Pa at 1 au.");
        }
        for (Forces.Contributed force : forces.contributed()) {
            lines.add("WARNING: one more force acts, for which an OCM has no keyword. Add it to fly this thrust:");
            lines.add(Spelling.name(force.id()));
            force.parameters().forEach((name, value) -> lines.add("with " + Spelling.name(name + " = " + value)));
        }
        return lines;
    }
}
