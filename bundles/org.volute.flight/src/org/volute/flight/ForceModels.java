package org.volute.flight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.attitudes.Attitude;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.forces.radiation.ConicallyShadowedLightFluxModel;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.RadiationPressureModel;
import org.orekit.frames.Frame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.SpacecraftState;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;
import org.volute.core.Forces;
import org.volute.core.TransferProblem;

/**
 * All that acts on a problem's spacecraft beside the central pull and the engine, as Orekit's models. They are fed from
 * tables of the Sun, the Moon and the Earth's pole, which fill as they are used. Times are seconds since the epoch, and
 * vectors are in the problem's axes and SI units. Cheap to make, and not thread-safe.
 */
public final class ForceModels {
    /**
     * One force.
     *
     * @param key {@code zonals} or {@code gravityField}, {@code sun}, {@code moon}, {@code drag},
     *     {@code radiationPressure}, or the id of a contributed force
     * @param label its name for the user
     * @param model Orekit's model, which takes no derivatives and belongs to this object's thread
     */
    public record Term(String key, String label, ForceModel model) {}

    /** The arrival is not known, so a contributed model is told to expect a flight of at most this long (s). */
    private static final double LONGEST = 10 * Constants.JULIAN_YEAR;

    private final TransferProblem problem;
    private final Frame axes;
    private final BodyTable sun;
    private final EarthRotation rotation;
    private final Frame earth;
    private final List<Term> terms;
    private final boolean zonalOnly;

    /** Each term's parameters, as reading them from its drivers costs as much as some models. */
    private final double[][] parameters;

    private Optional<Air> air = Optional.empty();

    /**
     * Makes the models of a problem.
     *
     * @throws IllegalArgumentException with a message for the user, if the data lacks the field's degree; a
     *     {@link ForceException} if a contributed force is missing or cannot be set up
     */
    public ForceModels(TransferProblem problem) {
        this(problem, false);
    }

    private ForceModels(TransferProblem problem, boolean truePole) {
        this.problem = problem;
        zonalOnly = problem.forces().isNone() && !truePole;
        Departure departure = problem.departure();
        axes = departure.frame();
        sun = BodyTable.sun(departure, axes);
        rotation = new EarthRotation(departure, axes);
        earth = new Frame(axes, rotation, "Rotating Earth");
        terms = List.copyOf(makeTerms(problem.forces(), truePole ? earth : axes));
        parameters = new double[terms.size()][];
        Arrays.setAll(parameters, i -> terms.get(i).model().getParameters(departure.epoch()));
    }

    /** {@return the models of a problem, but with its zonals about the true pole, where other tools put them} */
    public static ForceModels withZonalsAboutTruePole(TransferProblem problem) {
        return new ForceModels(problem, true);
    }

    /** {@return the forces that act, the Earth's gravity first} That one is there even if the body is a sphere. */
    public List<Term> terms() {
        return terms;
    }

    /** {@return the state that the models take, for a time (s) and a mass (kg)} Its attitude is that of the axes. */
    public SpacecraftState state(double time, PVCoordinates pv, double mass) {
        AbsoluteDate date = problem.departure().epoch().shiftedBy(time);
        return new SpacecraftState(
                new CartesianOrbit(
                        new TimeStampedPVCoordinates(date, pv.getPosition(), pv.getVelocity()),
                        axes,
                        problem.body().mu()),
                new Attitude(date, axes, Rotation.IDENTITY, Vector3D.ZERO, Vector3D.ZERO),
                mass,
                null,
                null);
    }

    /**
     * {@return the sum of all terms (m/s²)}
     *
     * @throws ForceException if a contributed force fails
     */
    public Vector3D acceleration(SpacecraftState state) {
        Vector3D sum = Vector3D.ZERO;
        for (int i = 0; i < parameters.length; i++) {
            sum = sum.add(terms.get(i).model().acceleration(state, parameters[i]));
        }
        return sum;
    }

    /**
     * {@return the acceleration (m/s²) by one of the {@link #terms()}}
     *
     * @throws ForceException if it is a contributed force, and fails
     */
    public Vector3D acceleration(Term term, SpacecraftState state) {
        for (int i = 0; i < parameters.length; i++) {
            if (terms.get(i).model() == term.model()) {
                return term.model().acceleration(state, parameters[i]);
            }
        }
        throw new IllegalArgumentException("The term " + term.key() + " belongs to other models.");
    }

    /** {@return the air's density (kg/m³)} Without drag in the problem, F10.7 is taken as 150 and Ap as 15. */
    public double density(double time, Vector3D position) {
        return air().getDensity(problem.departure().epoch().shiftedBy(time), position, axes);
    }

    /** {@return the Earth's true pole, a unit vector} */
    public Vector3D pole(double time) {
        return rotation.pole(time);
    }

    /** {@return the Sun's position (m)} */
    public Vector3D sun(double time) {
        return sun.at(time);
    }

    /** {@return the problem whose forces these are} */
    public TransferProblem problem() {
        return problem;
    }

    /** {@return whether the zonals about the z axis are all there is} */
    boolean isZonalOnly() {
        return zonalOnly;
    }

    private List<Term> makeTerms(Forces forces, Frame ofZonals) {
        List<Term> made = new ArrayList<>();
        made.add(forces.gravityDegree() > 0 ? field(forces.gravityDegree()) : zonals(ofZonals));
        if (forces.sun()) {
            made.add(new Term("sun", "Sun's gravity", new ThirdBodyAttraction(sun, "Sun", Forces.SUN_MU)));
        }
        if (forces.moon()) {
            BodyTable moon = BodyTable.moon(problem.departure(), axes);
            made.add(new Term("moon", "Moon's gravity", new ThirdBodyAttraction(moon, "Moon", Forces.MOON_MU)));
        }
        forces.drag()
                .ifPresent(drag -> made.add(new Term(
                        "drag", "Drag", new DragForce(air(), new IsotropicDrag(drag.area(), drag.coefficient())))));
        forces.radiationPressure().ifPresent(pressure -> made.add(sunlight(pressure)));
        for (Forces.Contributed force : forces.contributed()) {
            SpacecraftState start = state(
                    0,
                    problem.departure().orbit().state(problem.body()),
                    problem.spacecraft().mass());
            made.add(
                    ContributedModel.term(force, problem, start, start.getDate().shiftedBy(LONGEST)));
        }
        return made;
    }

    private Term field(int degree) {
        ForceModel model = new HolmesFeatherstoneAttractionModel(
                earth, problem.departure().environment().gravityField(degree));
        model.getParametersDrivers().get(0).setValue(problem.body().mu());
        return new Term("gravityField", "Earth's gravity field", model);
    }

    private Term zonals(Frame frame) {
        CentralBody body = problem.body();
        String label = "Earth's zonal harmonics";
        if (body.j3() == 0 && body.j4() == 0) {
            return new Term("zonals", label, new J2OnlyPerturbation(body.mu(), body.radius(), body.j2(), frame));
        }
        double[][] c = {{1}, {0}, {-body.j2() / Math.sqrt(5)}, {-body.j3() / Math.sqrt(7)}, {-body.j4() / 3}};
        return new Term(
                "zonals",
                label,
                new HolmesFeatherstoneAttractionModel(
                        frame,
                        GravityFieldFactory.getNormalizedProvider(
                                body.radius(), body.mu(), TideSystem.UNKNOWN, c, new double[c.length][1])));
    }

    private Term sunlight(Forces.RadiationPressure pressure) {
        double atOneMetre = Forces.RadiationPressure.PRESSURE * Math.pow(Constants.IAU_2012_ASTRONOMICAL_UNIT, 2);
        return new Term(
                "radiationPressure",
                "Radiation pressure",
                new RadiationPressureModel(
                        new ConicallyShadowedLightFluxModel(
                                atOneMetre,
                                Eclipse.SUN_RADIUS,
                                sun,
                                problem.body().radius()),
                        new IsotropicRadiationSingleCoefficient(pressure.area(), pressure.coefficient())));
    }

    private Air air() {
        if (air.isEmpty()) {
            air = Optional.of(new Air(problem, earth, rotation, sun));
        }
        return air.orElseThrow();
    }
}
