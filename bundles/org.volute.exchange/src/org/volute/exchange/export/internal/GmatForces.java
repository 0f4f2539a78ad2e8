package org.volute.exchange.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.utils.Constants;
import org.volute.core.CentralBody;
import org.volute.core.Forces;
import org.volute.core.TransferProblem;
import org.volute.core.text.Numbers;

/**
 * The forces in a GMAT script: the nearest to a problem's that GMAT has. Its gravity comes from its own files and turns
 * with the true pole, it takes Kp where Volute takes Ap, and it knows no contributed force.
 */
final class GmatForces {
    /** The normalised coefficients of GMAT's JGM2.cof, as unnormalised zonals. Its EGM96.cof has the same mass. */
    private static final CentralBody JGM2 = new CentralBody(
            3.986004415e14, 6_378_136.3, 4.8416539e-4 * Math.sqrt(5), -9.5712239e-7 * Math.sqrt(7), -5.4014333e-7 * 3);

    /** Ap at each third of Kp from 0 to 9. GMAT looks it up in this standard table, and does not interpolate. */
    private static final int[] AP = {
        0, 2, 3, 4, 5, 6, 7, 9, 12, 15, 18, 22, 27, 32, 39, 48, 56, 67, 80, 94, 111, 132, 154, 179, 207, 236, 300, 400
    };

    private final TransferProblem problem;
    private final Forces forces;

    /** The degree of the zonals, where there is no field. */
    private final int zonals;

    GmatForces(TransferProblem problem) {
        this.problem = problem;
        this.forces = problem.forces();
        CentralBody body = problem.body();
        this.zonals = body.j4() != 0 ? 4 : body.j3() != 0 ? 3 : body.j2() != 0 ? 2 : 0;
    }

    /** {@return whether the Earth is a point with the scenario's own mass} GMAT has air only about a primary body. */
    boolean isPointMass() {
        return zonals == 0 && forces.gravityDegree() == 0 && forces.drag().isEmpty();
    }

    /** {@return the name of GMAT's gravity model} */
    String gravityName() {
        return forces.gravityDegree() > 0 ? "EGM96" : "JGM-2";
    }

    /** {@return the problem as the script states it, but that its zonals belong about the true pole} */
    TransferProblem asScripted() {
        CentralBody body = isPointMass()
                ? problem.body()
                : new CentralBody(
                        JGM2.mu(),
                        JGM2.radius(),
                        zonals > 0 ? JGM2.j2() : 0,
                        zonals > 2 ? JGM2.j3() : 0,
                        zonals > 3 ? JGM2.j4() : 0);
        Optional<Forces.Drag> drag = forces.drag()
                .map(given ->
                        new Forces.Drag(given.area(), given.coefficient(), given.solarFlux(), AP[thirdsOfKp(given)]));
        return problem.with(
                body,
                new Forces(
                        forces.sun(),
                        forces.moon(),
                        forces.gravityDegree(),
                        drag,
                        forces.radiationPressure(),
                        List.of()));
    }

    /** {@return the lines that give the spacecraft its areas} */
    String spacecraft() {
        return forces.drag()
                        .map(drag -> line("Sat.DragArea", drag.area()) + line("Sat.Cd", drag.coefficient()))
                        .orElse("")
                + forces.radiationPressure()
                        .map(pressure -> line("Sat.SRPArea", pressure.area()) + line("Sat.Cr", pressure.coefficient()))
                        .orElse("");
    }

    /** {@return the lines of the force model} */
    String model() {
        StringBuilder out = new StringBuilder("Gravity.PrimaryBodies = " + (isPointMass() ? "{}" : "{Earth}") + ";\n");
        String points = Stream.of(isPointMass() ? "Earth" : "", forces.sun() ? "Sun" : "", forces.moon() ? "Luna" : "")
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        if (!points.isEmpty()) {
            out.append("Gravity.PointMasses = {" + points + "};\n");
        }
        int order = forces.gravityDegree();
        if (isPointMass()) {
            out.append(line("Earth.Mu", problem.body().mu() / 1e9));
        } else {
            out.append("Gravity.GravityField.Earth.PotentialFile = '" + (order > 0 ? "EGM96" : "JGM2") + ".cof';\n")
                    .append(line("Gravity.GravityField.Earth.Degree", order > 0 ? order : zonals))
                    .append(line("Gravity.GravityField.Earth.Order", order));
        }
        forces.drag().ifPresent(drag -> out.append("Gravity.Drag.AtmosphereModel = NRLMSISE00;\n")
                .append("Gravity.Drag.HistoricWeatherSource = 'ConstantFluxAndGeoMag';\n")
                .append("Gravity.Drag.PredictedWeatherSource = 'ConstantFluxAndGeoMag';\n")
                .append(line("Gravity.Drag.F107", drag.solarFlux()))
                .append(line("Gravity.Drag.F107A", drag.solarFlux()))
                .append(line("Gravity.Drag.MagneticIndex", Numbers.round(thirdsOfKp(drag) / 3.0, 4))));
        if (forces.radiationPressure().isPresent()) {
            double flux = Forces.RadiationPressure.PRESSURE * Constants.SPEED_OF_LIGHT;
            out.append("Gravity.SRP = On;\n").append(line("Gravity.SRP.Flux", Numbers.round(flux, 8)));
        }
        return out.toString();
    }

    /** {@return the propagator's accuracy} GMAT's air is in single precision, which stalls a tighter step control. */
    String accuracy() {
        return forces.drag().isPresent() ? "1e-11" : "1e-13";
    }

    /** {@return one sentence on each thing that the script cannot say} */
    List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        forces.drag()
                .filter(drag -> AP[thirdsOfKp(drag)] != drag.ap())
                .ifPresent(drag -> gaps.add("GMAT takes Kp in thirds, so the script has Ap " + AP[thirdsOfKp(drag)]
                        + " in place of " + Numbers.format(drag.ap()) + "."));
        for (Forces.Contributed force : forces.contributed()) {
            gaps.add("WARNING: GMAT does not have the force \"" + Spelling.name(force.id())
                    + "\", so the script leaves it out. The thrust counts on it.");
        }
        return gaps;
    }

    private static int thirdsOfKp(Forces.Drag drag) {
        int nearest = 0;
        for (int thirds = 1; thirds < AP.length; thirds++) {
            nearest = Math.abs(AP[thirds] - drag.ap()) < Math.abs(AP[nearest] - drag.ap()) ? thirds : nearest;
        }
        return nearest;
    }

    private static String line(String field, double value) {
        return field + " = " + Numbers.format(value, 15) + ";\n";
    }
}
