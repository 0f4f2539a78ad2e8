package org.volute.model.internal;

import static java.lang.Math.toRadians;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinates;
import org.volute.core.Bounds;
import org.volute.core.CentralBody;
import org.volute.core.Condition;
import org.volute.core.Departure;
import org.volute.core.Element;
import org.volute.core.Environment;
import org.volute.core.MeanElements;
import org.volute.core.Orbit;
import org.volute.core.ReferenceFrames;
import org.volute.core.RotatingEarth;
import org.volute.core.Target;
import org.volute.core.text.Epoch;
import org.volute.core.text.LocalTimes;
import org.volute.core.text.TextException;
import org.volute.model.Field;
import org.volute.model.Scenarios;
import org.volute.model.scenario.BoundElement;
import org.volute.model.scenario.Cartesian;
import org.volute.model.scenario.ElementKind;
import org.volute.model.scenario.Equinoctial;
import org.volute.model.scenario.Geostationary;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.Keplerian;
import org.volute.model.scenario.Moving;
import org.volute.model.scenario.OrbitElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.model.scenario.ScenarioPackage.Literals;
import org.volute.model.scenario.TargetElement;

/**
 * Works out what the forms of an orbit mean, for one scenario's body, axes and epoch. Each method throws an
 * IllegalArgumentException where the values give no orbit, or it needs an epoch that the scenario lacks.
 */
public final class OrbitReader {
    /** For validation and for forms, where there is no data folder. It loads nothing until it is asked. */
    static final Environment BUILT_IN = Environment.builtIn();

    private final Scenario scenario;
    private final Environment environment;

    /** The scenario's central body. */
    public final CentralBody body;

    OrbitReader(Scenario scenario, Environment environment) {
        this.scenario = scenario;
        this.environment = environment;
        this.body = Converter.body(scenario);
    }

    /** {@return the reader for the scenario that an object is in; with the defaults if it is in none} */
    public static OrbitReader of(EObject object) {
        return new OrbitReader(
                EcoreUtil.getRootContainer(object) instanceof Scenario root
                        ? root
                        : ScenarioFactory.eINSTANCE.createScenario(),
                BUILT_IN);
    }

    /** {@return an orbit at the scenario's epoch, in its axes} */
    public Departure departure(Orbit orbit) {
        try {
            Epoch epoch = Epoch.parse(new Field(Literals.SCENARIO__EPOCH).format(scenario));
            Epoch ofAxes = scenario.isSetFrameEpoch()
                    ? Epoch.parse(new Field(Literals.SCENARIO__FRAME_EPOCH).format(scenario))
                    : epoch;
            return new Departure(
                    epoch.in(environment.utc()),
                    Scenarios.axes(scenario),
                    orbit,
                    environment,
                    ofAxes.in(environment.utc()));
        } catch (TextException e) {
            throw new IllegalArgumentException("The scenario has no epoch.", e);
        }
    }

    /** {@return the Earth at the scenario's epoch} */
    public RotatingEarth earth() {
        return new RotatingEarth(departure(new Orbit(body.radius(), 0, 0, 0, 0, 0)));
    }

    /** {@return the osculating orbit at the epoch, with 0 for each element left out} */
    public Orbit osculating(OrbitElement element) {
        Orbit orbit = asGiven(element);
        return isMean(element) ? MeanElements.osculating(orbit, body) : orbit;
    }

    /** {@return whether {@link #asGiven} gives a mean orbit} */
    public static boolean isMean(OrbitElement element) {
        return element.getKeplerian() != null
                ? element.getKeplerian().getKind() == ElementKind.MEAN
                : element.getGeostationary() != null;
    }

    /** {@return the orbit at the epoch in its own kind of elements, with 0 for each one left out} */
    public Orbit asGiven(OrbitElement element) {
        Equinoctial q = element.getEquinoctial();
        if (element.getKeplerian() != null) {
            return orbit(element.getKeplerian());
        } else if (q != null) {
            return new Orbit(
                    1000 * q.getPKm(), q.getF(), q.getG(), q.getH(), q.getK(), toRadians(q.getTrueLongitudeDeg()));
        } else if (element.getGeostationary() != null) {
            return earth().geostationary(0, toRadians(element.getGeostationary().getLongitudeDeg()), body);
        } else if (element instanceof InitialElement initial && initial.getCartesian() != null) {
            return Orbit.of(state(initial.getCartesian()), body);
        }
        throw new IllegalArgumentException("The orbit is empty.");
    }

    private Orbit orbit(Keplerian k) {
        Orbit shape = shape(k);
        if (k.getIDeg() < 0 || k.getIDeg() >= 180) {
            throw new IllegalArgumentException("The inclination is out of range.");
        }
        double node = k.isSetNodeLongitudeDeg()
                ? earth().rightAscension(0, toRadians(k.getNodeLongitudeDeg()))
                : k.isSetLtan() ? earth().nodeAtLocalTime(0, localTime(k)) : toRadians(k.getRaanDeg());
        double periapsis = toRadians(k.getArgPeriapsisDeg());
        Orbit orbit = Orbit.keplerian(
                k.isSetAKm() ? 1000 * k.getAKm() : shape.semiMajorAxis(),
                k.isSetAKm() ? k.getE() : shape.eccentricity(),
                k.isSunSynchronous() ? Condition.SunSynchronous.inclination(shape, body) : toRadians(k.getIDeg()),
                node,
                periapsis,
                toRadians(k.getTrueAnomalyDeg()));
        return k.isSetMeanAnomalyDeg()
                ? orbit.atMeanLongitude(node + periapsis + toRadians(k.getMeanAnomalyDeg()))
                : orbit;
    }

    /** {@return an orbit of the given size and shape} One altitude alone gives a circle. */
    public Orbit shape(Keplerian k) {
        double a = 1000 * k.getAKm();
        double e = k.getE();
        if (hasAltitude(k)) {
            double low = k.isSetPerigeeAltitudeKm() ? k.getPerigeeAltitudeKm() : k.getApogeeAltitudeKm();
            double high = k.isSetApogeeAltitudeKm() ? k.getApogeeAltitudeKm() : low;
            a = body.radius() + 500 * (low + high);
            e = 500 * (high - low) / a;
        }
        if (e < 0) {
            throw new IllegalArgumentException("The eccentricity is negative.");
        }
        return Orbit.keplerian(a, e, 0, 0, 0, 0);
    }

    /** {@return whether the size is given by an altitude} */
    public static boolean hasAltitude(Keplerian k) {
        return k.isSetPerigeeAltitudeKm() || k.isSetApogeeAltitudeKm();
    }

    private static double localTime(Keplerian k) {
        return LocalTimes.parse(String.valueOf(k.getLtan()))
                .orElseThrow(() -> new IllegalArgumentException("The local time cannot be read."));
    }

    /** {@return the frame that a state names} */
    Optional<Frame> frame(Cartesian state) {
        return ReferenceFrames.named(String.valueOf(state.getFrame()), environment);
    }

    /** {@return the position (m) and velocity (m/s) in the scenario's axes} */
    PVCoordinates state(Cartesian c) {
        PVCoordinates given = new PVCoordinates(
                new Vector3D(1000 * c.getXKm(), 1000 * c.getYKm(), 1000 * c.getZKm()),
                new Vector3D(1000 * c.getVxKmS(), 1000 * c.getVyKmS(), 1000 * c.getVzKmS()));
        if (!c.isSetFrame()) {
            return given;
        }
        Departure departure = earth().departure();
        return frame(c).orElseThrow(() -> new IllegalArgumentException("The frame is unknown."))
                .getTransformTo(departure.frame(), departure.epoch())
                .transformPVCoordinates(given);
    }

    /** {@return the target, with its free elements and its conditions} */
    public Target target(TargetElement element) {
        Geostationary slot = element.getGeostationary();
        Keplerian k = element.getKeplerian();
        if (slot != null) {
            return Target.FREE.and(new Condition.Geostationary(
                    slot.isSetLongitudeDeg()
                            ? OptionalDouble.of(toRadians(slot.getLongitudeDeg()))
                            : OptionalDouble.empty()));
        } else if (element.getMoving() != Moving.NONE) {
            return Target.FREE.and(new Condition.Moving(osculating(element), element.getMoving() == Moving.SLOT));
        } else if (k == null) {
            return Target.of(asGiven(element));
        }
        Target target = fixed(k);
        for (BoundElement bound : element.getBound()) {
            target = target.and(range(bound));
        }
        return target;
    }

    /** {@return what a target's Keplerian elements ask, without its ranges} */
    Target fixed(Keplerian k) {
        Target target = k.getKind() == ElementKind.MEAN ? Target.FREE.and(new Condition.Mean()) : Target.FREE;
        boolean both = k.isSetPerigeeAltitudeKm() && k.isSetApogeeAltitudeKm();
        if (both) {
            Orbit shape = shape(k);
            target = target.with(Element.SEMI_MAJOR_AXIS, shape.semiMajorAxis())
                    .with(Element.ECCENTRICITY, shape.eccentricity());
        }
        for (Element element : Element.values()) {
            EAttribute attribute = BoundNames.attribute(element);
            if (k.eIsSet(attribute) && !(both && element.isApsis())) {
                target = target.with(element, element.fromShown((Double) k.eGet(attribute), body));
            }
        }
        target = k.isSetLtan() ? target.and(new Condition.NodeLocalTime(localTime(k))) : target;
        return k.isSunSynchronous() ? target.and(new Condition.SunSynchronous()) : target;
    }

    Condition range(BoundElement bound) {
        Element element = BoundNames.element(bound).orElseThrow(() -> new IllegalArgumentException("No such element."));
        return new Condition.Range(
                element,
                new Bounds(
                        bound.isSetMin() ? element.fromShown(bound.getMin(), body) : Double.NEGATIVE_INFINITY,
                        bound.isSetMax() ? element.fromShown(bound.getMax(), body) : Double.POSITIVE_INFINITY));
    }
}
