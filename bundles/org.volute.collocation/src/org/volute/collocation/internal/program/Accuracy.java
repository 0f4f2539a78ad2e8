package org.volute.collocation.internal.program;

import org.volute.collocation.internal.mesh.Precision;
import org.volute.core.SolverSettings;
import org.volute.core.TransferProblem;

/**
 * How far a solve goes, and how closely its mesh is fitted.
 *
 * @param cost what may be left to gain, relative to the cost
 * @param residual the terminal residuals allowed, relative to the transfer's size
 * @param mesh the relative collocation error allowed, for a transfer of size 1/2 or more
 * @param last whether the mesh may be the last one
 * @param iterations the most that are worth taking
 */
public record Accuracy(double cost, double residual, double mesh, boolean last, int iterations) {
    /** Enough to start the next solve from. */
    public static final Accuracy LOOSE = new Accuracy(3e-5, 1e-4, 3e-3, false, 60);

    /** A slot is missed by the sum of all errors in the period, so its mesh is this many times finer. */
    private static final double FINER_FOR_A_SLOT = 9;

    /** The error of a table at the scenario's own mesh tolerance. */
    public static final double TABLE = 6e-4;

    public static Accuracy of(TransferProblem problem) {
        SolverSettings settings = problem.solver();
        double mesh = settings.meshTolerance() / (problem.target().isSlot() ? FINER_FOR_A_SLOT : 1);
        return new Accuracy(settings.tolerance(), settings.tolerance() / 5, mesh, true, 60);
    }

    /** {@return the error of a table's interpolated thrust vector, relative to the full thrust} It falls with the mesh's. */
    public double table(TransferProblem problem) {
        return TABLE * Math.sqrt(mesh / problem.solver().meshTolerance());
    }

    public Accuracy withCost(double other) {
        return new Accuracy(other, residual, mesh, last, iterations);
    }

    public Accuracy withMesh(double other) {
        return new Accuracy(cost, residual, other, last, iterations);
    }

    /** {@return this accuracy, for a solve that is worth only a few iterations} */
    public Accuracy within(int few) {
        return new Accuracy(cost, residual, mesh, last, few);
    }

    /** {@return the terminal residuals allowed for a transfer of the given size} Rounding errors leave a millimetre or so. */
    public double residualTolerance(double size) {
        return Math.max(3e-10, residual * size);
    }

    /**
     * {@return the error allowed for a transfer of the given size} A small one must arrive more exactly, and a tiny one needs
     * a fine mesh from the start: the error in J2's ripple would otherwise decide where it burns.
     */
    public double meshTolerance(double size) {
        return mesh * Math.max(last ? 0.1 : 6e-5, Math.min(1, 2 * size));
    }

    /**
     * {@return by how much a transfer may miss a target that it only grazes} It is at most the error of one segment. A mean
     * orbit's rows have a ripple of their own, of about half that.
     */
    public double slack(double size, boolean mean) {
        return mesh * Math.max(mean ? 0.5 : 0.1, Math.min(1, 40 * size));
    }

    /** {@return what to aim for when fitting, with some room for the solve to move things} */
    public Precision precision(double size) {
        return last ? new Precision(meshTolerance(size) / 3, 8, true) : new Precision(meshTolerance(size), 2, false);
    }
}
