package org.volute.flight;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.TimeDerivativesEquations;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ParameterDriver;
import org.volute.core.ForceProvider;
import org.volute.core.Forces;
import org.volute.core.Objective;
import org.volute.core.TransferProblem;

/** Another bundle's force, held to the contract of {@link ForceProvider}. Every breach is a {@link ForceException}. */
@NonNullByDefault({}) // The inherited methods have no null annotations.
final class ContributedModel implements ForceModel {
    /** Gathers what a model would add to a propagator's equations. */
    private static final class Sum implements TimeDerivativesEquations {
        private Vector3D acceleration = Vector3D.ZERO;
        private double massRate;
        private boolean central;

        @Override
        public void addKeplerContribution(double mu) {
            central = true;
        }

        @Override
        public void addNonKeplerianAcceleration(Vector3D part) {
            acceleration = acceleration.add(part);
        }

        @Override
        public void addMassDerivative(double rate) {
            massRate += rate;
        }
    }

    private final String id;
    private final AbsoluteDate epoch;
    private final ForceModel model;

    private ContributedModel(String id, AbsoluteDate epoch, ForceModel model) {
        this.id = id;
        this.epoch = epoch;
        this.model = model;
    }

    /** {@return the term of a force that a problem names, made ready for a flight from a state to a date} */
    static ForceModels.Term term(
            Forces.Contributed force, TransferProblem problem, SpacecraftState start, AbsoluteDate end) {
        String id = force.id();
        ForceProvider provider = problem.departure().environment().forces().stream()
                .filter(installed -> installed.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new ForceException(id, "is not installed. Install the bundle that contributes it"));
        Map<String, String> values = completed(force, provider);
        ForceModel model;
        boolean hasEvents;
        try {
            model = Objects.requireNonNull(provider.create(values, problem), "its provider gave no model");
            model.init(start, end);
            hasEvents = model.getEventDetectors().findAny().isPresent();
        } catch (RuntimeException | LinkageError e) {
            throw new ForceException(id, "could not be set up", e);
        }
        if (hasEvents) {
            throw new ForceException(id, "has event detectors, and Volute locates no events for a force");
        }
        return new ForceModels.Term(id, provider.description(), new ContributedModel(id, start.getDate(), model));
    }

    private static Map<String, String> completed(Forces.Contributed force, ForceProvider provider) {
        Map<String, String> values = new LinkedHashMap<>();
        for (ForceProvider.Parameter parameter : provider.parameters()) {
            String name = parameter.name();
            values.put(
                    name,
                    Optional.ofNullable(force.parameters().get(name))
                            .or(parameter::fallback)
                            .orElseThrow(
                                    () -> new ForceException(force.id(), "needs a value for its parameter " + name)));
        }
        for (String name : force.parameters().keySet()) {
            if (!values.containsKey(name)) {
                throw new ForceException(force.id(), "has no parameter " + name);
            }
        }
        return Collections.unmodifiableMap(values);
    }

    /** The model reads its own drivers, as their values may change with the date. */
    @Override
    public Vector3D acceleration(SpacecraftState state, double[] unused) {
        Sum sum = new Sum();
        try {
            model.addContribution(state, sum);
        } catch (RuntimeException | LinkageError e) {
            throw new ForceException(id, "failed " + place(state), e);
        }
        if (sum.massRate != 0) {
            throw new ForceException(id, "changes the mass, which only the engine may do");
        }
        if (sum.central) {
            throw new ForceException(id, "adds a central pull, which the scenario's body already has");
        }
        if (!Double.isFinite(sum.acceleration.getNormSq())) {
            throw new ForceException(id, "gave an acceleration that is not a finite number, " + place(state));
        }
        return sum.acceleration;
    }

    private String place(SpacecraftState state) {
        return String.format(
                Locale.ROOT,
                "%.3f days after the epoch, %.0f km from the Earth's centre",
                state.getDate().durationFrom(epoch) / Objective.DAY,
                state.getPosition().getNorm() / 1000);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        throw new UnsupportedOperationException("A flight takes no derivatives.");
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return false;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return List.of();
    }
}
