package org.volute.solver.ipopt.internal;

import com.sun.jna.Pointer;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Serves a {@link Program} to Ipopt. No exception may pass through native code, so the first one is kept, and from then
 * on every evaluation reports failure, which ends the solve. It must stay reachable while Ipopt runs.
 */
final class Callbacks {
    final IpoptLibrary.Objective objective;
    final IpoptLibrary.Objective gradient;
    final IpoptLibrary.Constraints constraints;
    final IpoptLibrary.Jacobian jacobian;
    final IpoptLibrary.Hessian hessian;
    final IpoptLibrary.Intermediate intermediate;

    final int jacobianEntries;
    final int hessianEntries;

    private final Runnable checkStop;
    private Optional<Throwable> failure = Optional.empty();

    /**
     * Makes the callbacks.
     *
     * @param start any point, for finding the patterns
     * @param checkStop throws if the solve is to be abandoned
     */
    Callbacks(Program program, Indices at, double[] start, Monitor monitor, Runnable checkStop) {
        this.checkStop = checkStop;
        double[] x = new double[at.variables];
        double[] slopes = new double[at.variables];
        double[] rows = new double[at.rows];
        double[] multipliers = new double[at.rows];
        // Ipopt 3.11 does not show its iterate, but takes the Jacobian there and nowhere else.
        double[] iterate = start.clone();
        Matrix first = new Matrix(out -> program.jacobian(start, out));
        Matrix second = new Matrix(out -> program.hessian(start, 1, multipliers, out));
        jacobianEntries = first.values.length;
        hessianEntries = second.values.length;

        objective = (n, point, newX, out, user) ->
                guard(() -> write(new double[] {program.objective(read(point, x))}, out));
        gradient = (n, point, newX, out, user) -> guard(() -> {
            program.gradient(read(point, x), slopes);
            return write(slopes, out);
        });
        constraints = (n, point, newX, m, out, user) -> guard(() -> {
            program.constraints(read(point, x), rows);
            return write(rows, out);
        });
        jacobian = (n, point, newX, m, count, is, js, values, user) -> values == null
                ? first.pattern(is, js)
                : guard(() -> write(first.fill(out -> program.jacobian(read(point, iterate), out)), values));
        hessian = (n, point, newX, factor, m, lambda, newLambda, count, is, js, values, user) -> values == null
                ? second.pattern(is, js)
                : guard(() -> {
                    read(lambda, multipliers);
                    return write(second.fill(out -> program.hessian(read(point, x), factor, multipliers, out)), values);
                });
        intermediate = (mode, iteration, cost, primal, dual, mu, size, shift, dualShare, share, trials, user) ->
                guard(() -> monitor.goOn(iterate, iteration, mode != 0, dual, mu));
    }

    /** Throws what a callback threw, if any did. */
    void rethrow() {
        failure.ifPresent(thrown -> {
            if (thrown instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) thrown;
        });
    }

    private int guard(BooleanSupplier body) {
        try {
            checkStop.run();
            return failure.isEmpty() && body.getAsBoolean() ? 1 : 0;
        } catch (RuntimeException | Error thrown) {
            failure = failure.or(() -> Optional.of(thrown));
            return 0;
        }
    }

    private static double[] read(Pointer from, double[] into) {
        from.read(0, into, 0, into.length);
        return into;
    }

    /** Refuses what is not finite: Ipopt then shortens its step, whereas MUMPS might crash. */
    private static boolean write(double[] values, Pointer to) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        to.write(0, values, 0, values.length);
        return true;
    }

    /** A sparse matrix as triplets. */
    private static final class Matrix {
        final double[] values;
        private final int[] rows;
        private final int[] columns;
        private int next;

        Matrix(Consumer<Program.Entries> sample) {
            IntStream.Builder is = IntStream.builder();
            IntStream.Builder js = IntStream.builder();
            sample.accept((row, column, value) -> {
                is.add(row);
                js.add(column);
            });
            rows = is.build().toArray();
            columns = js.build().toArray();
            values = new double[rows.length];
        }

        /** This must not fail, even when the solve is abandoned: Ipopt 3.11 would go on with whatever the arrays held. */
        int pattern(Pointer toRows, Pointer toColumns) {
            toRows.write(0, rows, 0, rows.length);
            toColumns.write(0, columns, 0, columns.length);
            return 1;
        }

        double[] fill(Consumer<Program.Entries> source) {
            next = 0;
            source.accept((row, column, value) -> values[next++] = value);
            return values;
        }
    }
}
