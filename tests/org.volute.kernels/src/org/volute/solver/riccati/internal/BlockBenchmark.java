package org.volute.solver.riccati.internal;

import static org.volute.solver.riccati.internal.Blocks.ROWS;
import static org.volute.solver.riccati.internal.Blocks.SQUARE;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** {@link Blocks} against plain loops, and against a layout that runs across segments. Times are for one segment. */
@State(Scope.Thread)
@OperationsPerInvocation(BlockBenchmark.SEGMENTS)
public class BlockBenchmark {
    static final int SEGMENTS = 64;

    private final Random random = new Random(1);

    /** As in the solver: by segment, then entry, column after column. */
    private final double[][] a = fill(SEGMENTS, SQUARE);

    private final double[][] b = fill(SEGMENTS, SQUARE);
    private final double[][] c = new double[SEGMENTS][SQUARE];

    /** The structure of arrays: by entry, then segment. */
    private final double[][] acrossA = new double[SQUARE][SEGMENTS];

    private final double[][] acrossB = new double[SQUARE][SEGMENTS];
    private final double[][] acrossC = new double[SQUARE][SEGMENTS];

    private double[][] fill(int arrays, int length) {
        return Stream.generate(() -> random.doubles(length, -1, 1).toArray())
                .limit(arrays)
                .toArray(double[][]::new);
    }

    /** Makes sure that what is compared does the same work. */
    @Setup
    public void check() {
        agree(this::productBlocks, this::productLoops);
        agree(this::productBlocks, this::productAcrossRepacked);
        agree(this::dotsBlocks, this::dotsLoops);
    }

    private void agree(Runnable one, Runnable other) {
        double[] first = result(one);
        double[] second = result(other);
        for (int i = 0; i < first.length; i++) {
            if (!(Math.abs(first[i] - second[i]) < 1e-13)) {
                throw new IllegalStateException("Two kernels disagree: " + first[i] + " and " + second[i] + ".");
            }
        }
    }

    private double[] result(Runnable kernel) {
        Stream.of(c).forEach(block -> Arrays.fill(block, 0));
        kernel.run();
        return Stream.of(c).flatMapToDouble(Arrays::stream).toArray();
    }

    /** C = A B. */
    @Benchmark
    public double[][] productBlocks() {
        for (int s = 0; s < SEGMENTS; s++) {
            Blocks.multiply(a[s], b[s], ROWS, 0, c[s]);
        }
        return c;
    }

    @Benchmark
    public double[][] productLoops() {
        for (int s = 0; s < SEGMENTS; s++) {
            for (int column = 0; column < ROWS; column++) {
                for (int row = 0; row < ROWS; row++) {
                    double sum = 0;
                    for (int k = 0; k < ROWS; k++) {
                        sum += a[s][ROWS * k + row] * b[s][ROWS * column + k];
                    }
                    c[s][ROWS * column + row] = sum;
                }
            }
        }
        return c;
    }

    /** With the data already laid out across segments. */
    @Benchmark
    public double[][] productAcross() {
        for (int column = 0; column < SQUARE; column += ROWS) {
            for (int row = 0; row < ROWS; row++) {
                Arrays.fill(acrossC[column + row], 0);
                for (int k = 0; k < ROWS; k += 2) {
                    addProducts(
                            acrossA[ROWS * k + row],
                            acrossB[column + k],
                            acrossA[ROWS * (k + 1) + row],
                            acrossB[column + k + 1],
                            acrossC[column + row]);
                }
            }
        }
        return acrossC;
    }

    /** HotSpot vectorises a loop only if its body is short, and has one index for all arrays. */
    private static void addProducts(double[] a0, double[] b0, double[] a1, double[] b1, double[] sum) {
        for (int s = 0; s < SEGMENTS; s++) {
            sum[s] += a0[s] * b0[s] + a1[s] * b1[s];
        }
    }

    /** From the solver's layout, and back to it. */
    @Benchmark
    public double[][] productAcrossRepacked() {
        transpose(a, acrossA);
        transpose(b, acrossB);
        transpose(productAcross(), c);
        return c;
    }

    private static void transpose(double[][] from, double[][] to) {
        for (int i = 0; i < from.length; i++) {
            for (int j = 0; j < to.length; j++) {
                to[j][i] = from[i][j];
            }
        }
    }

    /** C += Aᵀ B, as in the Hessian of a segment. */
    @Benchmark
    public double[][] dotsBlocks() {
        for (int s = 0; s < SEGMENTS; s++) {
            for (int at = 0; at < SQUARE; at += ROWS) {
                Blocks.addDots(1, a[s], at, b[s], 0, ROWS, c[s], at);
            }
        }
        return c;
    }

    @Benchmark
    public double[][] dotsLoops() {
        for (int s = 0; s < SEGMENTS; s++) {
            for (int i = 0; i < ROWS; i++) {
                for (int j = 0; j < ROWS; j++) {
                    double sum = 0;
                    for (int k = 0; k < ROWS; k++) {
                        sum += a[s][ROWS * i + k] * b[s][ROWS * j + k];
                    }
                    c[s][ROWS * i + j] += sum;
                }
            }
        }
        return c;
    }
}
