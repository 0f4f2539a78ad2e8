package org.volute.collocation.internal.mesh;

import org.volute.collocation.solver.Segment;
import org.volute.dynamics.State;

/** Reads a mesh's polynomials. Where the segments have been moved by a true stretch, it turns the ideal frame back. */
final class MeshReader implements Source.Reader {
    private final Mesh mesh;
    private final double[] edges;
    private final Polynomials polynomials = new Polynomials();

    private int index;
    private double share;

    MeshReader(Mesh mesh, double[] edges) {
        this.mesh = mesh;
        this.edges = edges;
    }

    private Segment seek(double tau) {
        if (!(tau >= edges[index] && tau < edges[index + 1])) {
            index = Schedule.interval(edges, tau);
        }
        share = (tau - edges[index]) / (edges[index + 1] - edges[index]);
        return mesh.segments().get(index);
    }

    @Override
    public void state(double tau, double[] y) {
        Segment segment = seek(tau);
        polynomials.state(segment, mesh.values().get(index).states(), share, y);
        y[State.SIGMA] -= turnBack(segment, tau, y);
    }

    @Override
    public void costate(double tau, double[] costate) {
        Segment segment = seek(tau);
        polynomials.state(segment, mesh.values().get(index).costates(), share, costate);
        turnBack(segment, tau, costate);
    }

    @Override
    public double control(double tau, double[] direction) {
        Segment segment = seek(tau);
        return polynomials.control(segment, mesh.values().get(index), share, direction);
    }

    private double turnBack(Segment segment, double tau, double[] y) {
        double shift = tau - segment.span().start() - share * segment.span().length();
        if (Math.abs(shift) < 1e-11) {
            return 0;
        }
        double cos = Math.cos(shift);
        double sin = Math.sin(shift);
        for (int i = State.EX; i <= State.HX; i += 2) {
            double x = y[i];
            y[i] = x * cos - y[i + 1] * sin;
            y[i + 1] = x * sin + y[i + 1] * cos;
        }
        return shift;
    }
}
