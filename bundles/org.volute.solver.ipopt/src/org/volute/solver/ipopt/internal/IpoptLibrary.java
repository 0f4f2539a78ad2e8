package org.volute.solver.ipopt.internal;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Ipopt's C interface, IpStdCInterface.h, for builds with doubles and 32-bit indices.
 *
 * <p>Its truth values are an int up to 3.13, and a one-byte bool from 3.14, whose register may hold rubbish above that
 * byte. One declaration serves both: we read only the low byte of what we get, and give a whole int of 0 or 1.
 */
public interface IpoptLibrary extends Library {
    /** The objective, or its gradient. */
    interface Objective extends Callback {
        int invoke(int n, Pointer x, byte newX, Pointer out, @Nullable Pointer user);
    }

    /** The constraints. */
    interface Constraints extends Callback {
        int invoke(int n, Pointer x, byte newX, int m, Pointer out, @Nullable Pointer user);
    }

    /** The Jacobian's pattern if {@code values} is null, and else its values. */
    interface Jacobian extends Callback {
        int invoke(
                int n,
                Pointer x,
                byte newX,
                int m,
                int entries,
                Pointer rows,
                Pointer columns,
                @Nullable Pointer values,
                @Nullable Pointer user);
    }

    /** The same for one triangle of the Hessian of the Lagrangian. */
    interface Hessian extends Callback {
        int invoke(
                int n,
                Pointer x,
                byte newX,
                double costFactor,
                int m,
                Pointer multipliers,
                byte newMultipliers,
                int entries,
                Pointer rows,
                Pointer columns,
                @Nullable Pointer values,
                @Nullable Pointer user);
    }

    /** Called once an iteration; 0 stops the solve. */
    interface Intermediate extends Callback {
        int invoke(
                int mode,
                int iteration,
                double objective,
                double primalError,
                double dualError,
                double mu,
                double stepSize,
                double regularisation,
                double dualShare,
                double primalShare,
                int trials,
                @Nullable Pointer user);
    }

    @Nullable
    Pointer CreateIpoptProblem(
            int n,
            double[] lower,
            double[] upper,
            int m,
            double[] rowLower,
            double[] rowUpper,
            int jacobianEntries,
            int hessianEntries,
            int firstIndex,
            Objective objective,
            Constraints constraints,
            Objective gradient,
            Jacobian jacobian,
            Hessian hessian);

    void FreeIpoptProblem(Pointer problem);

    byte AddIpoptStrOption(Pointer problem, String name, String value);

    byte AddIpoptNumOption(Pointer problem, String name, double value);

    byte AddIpoptIntOption(Pointer problem, String name, int value);

    byte SetIpoptProblemScaling(Pointer problem, double objective, double[] variables, double[] rows);

    byte SetIntermediateCallback(Pointer problem, Intermediate callback);

    int IpoptSolve(
            Pointer problem,
            double[] x,
            double @Nullable [] rows,
            double @Nullable [] objective,
            double[] multipliers,
            double[] lowerMultipliers,
            double[] upperMultipliers,
            @Nullable Pointer user);
}
