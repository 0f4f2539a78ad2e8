package org.volute.core;

/**
 * Everything that defines one transfer.
 *
 * @param name the user's title; any text
 * @param departure epoch, axes and initial orbit
 * @param target where the transfer may end
 * @param spacecraft mass and engine
 * @param body gravity field
 * @param eclipse shadow model
 * @param objective cost and bounds on the arrival
 * @param minAltitude the lowest height above the equatorial radius allowed along the path (m)
 * @param guidance parameters of the initial guess
 * @param solver solver and tolerances
 * @param provenance what its scenario says beside it; since 1.1
 * @param forces what acts beside the engine and the body's zonals; since 1.1
 * @param limits on burns, slew, height and dose; since 1.1
 */
public record TransferProblem(
        String name,
        Departure departure,
        Target target,
        Spacecraft spacecraft,
        CentralBody body,
        Eclipse eclipse,
        Objective objective,
        double minAltitude,
        GuidanceSettings guidance,
        SolverSettings solver,
        Provenance provenance,
        Forces forces,
        Limits limits) {
    /** The most revolutions that Volute takes on. */
    public static final int MAX_REVOLUTIONS = 10_000;

    /** Checks the altitude limit. */
    public TransferProblem {
        Require.within("Minimum altitude", minAltitude, "m", 0, Double.MAX_VALUE);
    }

    /** Makes a problem with no provenance, no further forces and no limits but the altitude. */
    public TransferProblem(
            String name,
            Departure departure,
            Target target,
            Spacecraft spacecraft,
            CentralBody body,
            Eclipse eclipse,
            Objective objective,
            double minAltitude,
            GuidanceSettings guidance,
            SolverSettings solver) {
        this(
                name,
                departure,
                target,
                spacecraft,
                body,
                eclipse,
                objective,
                minAltitude,
                guidance,
                solver,
                Provenance.NONE,
                Forces.NONE,
                Limits.NONE);
    }

    /**
     * {@return the plain target that stands for all the conditions} See {@link Target#nearest}.
     *
     * @throws java.util.NoSuchElementException if no orbit is within the target's ranges
     * @since 1.1
     */
    public Target nearestTarget() {
        return target.nearest(departure, body).orElseThrow();
    }

    /** {@return this problem with another departure} */
    public TransferProblem with(Departure other) {
        return new TransferProblem(
                name,
                other,
                target,
                spacecraft,
                body,
                eclipse,
                objective,
                minAltitude,
                guidance,
                solver,
                provenance,
                forces,
                limits);
    }

    /** {@return this problem with another target} */
    public TransferProblem with(Target other) {
        return new TransferProblem(
                name,
                departure,
                other,
                spacecraft,
                body,
                eclipse,
                objective,
                minAltitude,
                guidance,
                solver,
                provenance,
                forces,
                limits);
    }

    /** {@return this problem with another spacecraft} */
    public TransferProblem with(Spacecraft other) {
        return new TransferProblem(
                name,
                departure,
                target,
                other,
                body,
                eclipse,
                objective,
                minAltitude,
                guidance,
                solver,
                provenance,
                forces,
                limits);
    }

    /** {@return this problem with another objective} */
    public TransferProblem with(Objective other) {
        return new TransferProblem(
                name,
                departure,
                target,
                spacecraft,
                body,
                eclipse,
                other,
                minAltitude,
                guidance,
                solver,
                provenance,
                forces,
                limits);
    }

    /** {@return this problem with other solver settings} */
    public TransferProblem with(SolverSettings other) {
        return new TransferProblem(
                name,
                departure,
                target,
                spacecraft,
                body,
                eclipse,
                objective,
                minAltitude,
                guidance,
                other,
                provenance,
                forces,
                limits);
    }

    /**
     * {@return this problem with other physics}
     *
     * @since 1.1
     */
    public TransferProblem with(CentralBody otherBody, Forces otherForces) {
        return new TransferProblem(
                name,
                departure,
                target,
                spacecraft,
                otherBody,
                eclipse,
                objective,
                minAltitude,
                guidance,
                solver,
                provenance,
                otherForces,
                limits);
    }

    /**
     * {@return this problem with another altitude limit (m)}
     *
     * @since 1.1
     */
    public TransferProblem withMinAltitude(double other) {
        return new TransferProblem(
                name,
                departure,
                target,
                spacecraft,
                body,
                eclipse,
                objective,
                other,
                guidance,
                solver,
                provenance,
                forces,
                limits);
    }

    /**
     * {@return this problem with other limits}
     *
     * @since 1.1
     */
    public TransferProblem with(Limits other) {
        return new TransferProblem(
                name,
                departure,
                target,
                spacecraft,
                body,
                eclipse,
                objective,
                minAltitude,
                guidance,
                solver,
                provenance,
                forces,
                other);
    }
}
