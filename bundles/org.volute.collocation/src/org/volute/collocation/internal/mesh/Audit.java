package org.volute.collocation.internal.mesh;

import java.util.Arrays;

/**
 * How good a solved mesh is, by measures that do not rely on the solver's word.
 *
 * @param errors the relative collocation error of each segment
 * @param regrets for each segment, a first-order bound on the cost that other controls could save
 */
public record Audit(double[] errors, double[] regrets) {
    /** {@return the audit of a mesh, given whether its engine may be switched off} */
    public static Audit of(Mesh mesh, Workshop shop, boolean mayCoast) {
        double[] errors = new double[mesh.segments().size()];
        Source path = mesh.ownSource();
        double[] regrets = new double[errors.length];
        shop.forBatches(errors.length, (from, to) -> {
            Estimator estimator = new Estimator(shop.equations(), path);
            for (int k = from; k < to; k++) {
                errors[k] =
                        estimator.error(mesh.segments().get(k), mesh.values().get(k), mesh.stretch());
                regrets[k] =
                        estimator.regret(mesh.segments().get(k), mesh.values().get(k), mesh.stretch(), mayCoast);
            }
        });
        return new Audit(errors, regrets);
    }

    /** {@return the largest error} */
    public double error() {
        return Arrays.stream(errors).max().orElse(0);
    }
}
