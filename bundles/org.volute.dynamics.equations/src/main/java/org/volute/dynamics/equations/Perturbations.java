package org.volute.dynamics.equations;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The smooth accelerations beside the engine and the zonals, in the units and axes of {@link Motion}. Each becomes a kernel
 * that adds to the rates, and has a class of the same name in the dynamics bundle that sets its inputs. The formulas are
 * those of Montenbruck and Gill, Satellite Orbits (2000), chapter 3.
 */
final class Perturbations {
    private final Motion motion;
    private final Graph graph;

    /** For a force with a function of more than a state's component: the argument, which its class needs first. */
    final Map<String, Term> arguments = new HashMap<>();

    Perturbations(Motion motion) {
        this.motion = motion;
        this.graph = motion.graph;
    }

    /** {@return each acceleration by its name} */
    Map<String, Vector> all() {
        Map<String, Vector> all = new LinkedHashMap<>();
        all.put("ThirdBody", thirdBody());
        all.put("RadiationPressure", radiationPressure());
        all.put("Drag", drag());
        all.put("TiltedPole", tiltedPole());
        all.put("Remainder", graph.functions("remainder", motion.sigma));
        return all;
    }

    /** A point mass's pull on the spacecraft, less that on the Earth. */
    private Vector thirdBody() {
        Vector inertial = graph.functions("body", motion.time);
        Vector body = motion.local(inertial);
        Term squared = inertial.dot(inertial);
        Term r = motion.radius;
        Term mu = graph.input("bodyMu");
        Term direct = squared.plus(r.times(r.minus(body.x().times(2)))).inverseCubedRoot().times(mu);
        Vector pull = body.times(direct.minus(squared.inverseCubedRoot().times(mu)));
        return new Vector(pull.x().minus(r.times(direct)), pull.y(), pull.z());
    }

    /**
     * Parallel light on a sphere. It fades with the distance behind the Earth's limb, in radii, which at the edge of the
     * shadow is the paper's depth, and has no kink on the axis.
     */
    private Vector radiationPressure() {
        Vector inertial = graph.functions("sun", motion.time);
        Vector sun = motion.local(inertial);
        Term inverseDistance = inertial.dot(inertial).sqrt().reciprocal();
        Term behind = motion.radius.times(sun.x()).times(inverseDistance).plus(motion.radius.squared().plus(-1).guardedRoot()).times(-1);
        arguments.put("RadiationPressure", behind);
        Term size = graph.input("sunPush").times(inverseDistance.squared()).times(inverseDistance).over(motion.mass);
        return sun.times(size.times(graph.function("sunlight", behind)).times(-1));
    }

    /** A sphere in air that turns with the Earth. The density is a profile over the ellipsoid, times a ratio by the angle. */
    private Vector drag() {
        Vector pole = motion.pole;
        Term altitude = motion.radius.plus(-1).plus(graph.input("flattening").times(pole.x().squared()));
        arguments.put("Drag", altitude);
        Term density = graph.function("density", altitude).times(graph.function("densityRatio", motion.sigma));
        Term circular = motion.rho.sqrt().reciprocal();
        Term wind = graph.input("spin").times(motion.radius);
        Vector velocity = new Vector(
                motion.kappaS.times(circular),
                motion.kappaC.times(circular).minus(wind.times(pole.z())),
                wind.times(pole.y()));
        Term size = graph.input("dragArea").over(motion.mass).times(density).times(velocity.dot(velocity).sqrt());
        return velocity.times(size.times(-0.5));
    }

    /** J2 about the true pole, less J2 about the z axis. */
    private Vector tiltedPole() {
        Vector pole = new Vector(graph.input("poleX"), graph.input("poleY"), graph.input("poleZ"));
        return motion.oblateness(motion.local(pole)).minus(motion.oblateness(motion.pole));
    }
}
