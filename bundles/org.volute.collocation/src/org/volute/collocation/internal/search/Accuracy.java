package org.volute.collocation.internal.search;

import org.volute.collocation.internal.mesh.Precision;
import org.volute.core.SolverSettings;

/**
 * How far a solve goes, and how closely its mesh is fitted.
 *
 * @param cost what may be left to gain, relative to the cost
 * @param residual the terminal residuals allowed, relative to the transfer's size
 * @param mesh the relative collocation error allowed, for a transfer of size 1/2 or more
 * @param last whether the mesh may be the last one
 * @param iterations the most that are worth taking
 */
record Accuracy(double cost, double residual, double mesh, boolean last, int iterations) {
    /** Enough to start the next solve from. */
    static final Accuracy LOOSE = new Accuracy(3e-5, 1e-4, 3e-3, false, 60);

    static Accuracy of(SolverSettings settings) {
        return new Accuracy(
                settings.tolerance(), Math.max(1e-10, settings.tolerance() / 5), settings.meshTolerance(), true, 60);
    }

    Accuracy withMesh(double other) {
        return new Accuracy(cost, residual, other, last, iterations);
    }

    /** {@return this accuracy, for a solve that is worth only a few iterations} */
    Accuracy within(int few) {
        return new Accuracy(cost, residual, mesh, last, few);
    }

    /** {@return the error allowed for a transfer of the given size} A small one must arrive more exactly. */
    double meshTolerance(double size) {
        return mesh * Math.max(0.1, Math.min(1, 2 * size));
    }

    /** {@return what to aim for when fitting, with some room for the solve to move things} */
    Precision precision(double size) {
        return last ? new Precision(meshTolerance(size) / 3, 8, true) : new Precision(meshTolerance(size), 2, false);
    }
}
