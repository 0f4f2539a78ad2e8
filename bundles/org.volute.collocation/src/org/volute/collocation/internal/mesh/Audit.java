package org.volute.collocation.internal.mesh;

import java.util.Arrays;

/**
 * How well a solved mesh follows the equations.
 *
 * @param errors the relative collocation error of each segment
 */
public record Audit(double[] errors) {
    /** {@return the audit of a mesh} */
    public static Audit of(Mesh mesh, MeshContext context) {
        double[] errors = new double[mesh.segments().size()];
        Source path = mesh.ownSource();
        context.forBatches(errors.length, (from, to) -> {
            Estimator estimator = new Estimator(context.equations(), path);
            for (int k = from; k < to; k++) {
                errors[k] =
                        estimator.error(mesh.segments().get(k), mesh.values().get(k), mesh.stretch());
            }
        });
        return new Audit(errors);
    }

    /** {@return the largest error} */
    public double error() {
        return Arrays.stream(errors).max().orElse(0);
    }
}
