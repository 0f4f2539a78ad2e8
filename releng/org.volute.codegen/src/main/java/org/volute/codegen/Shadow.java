package org.volute.codegen;

/**
 * The geometry of the shadow. The paper's depth is ℓ = θe + θs - θes; this gives tan(ℓ/2), which needs no inverse
 * trigonometric function because angles add as products of unit complex numbers.
 */
final class Shadow {
    private Shadow() {}

    static Term halfDepthTangent(Motion motion) {
        Graph graph = motion.graph;
        Vector sun = new Vector(sun(motion, "X"), sun(motion, "Y"), sun(motion, "Z"));
        Term sunHeight = up(motion).dot(sun);
        Term r = motion.radius;
        Term inverseDistance =
                sun.dot(sun).plus(r.times(r.minus(sunHeight.times(2)))).sqrt().reciprocal();

        Term sinEarth = motion.inverseRadius;
        // The fourth root keeps this finite for an iterate that strays below the surface.
        Term cosEarth =
                sinEarth.squared().complement().squared().plus(1e-14).sqrt().sqrt();
        Term sinSun = graph.input("sunRadius").times(inverseDistance);
        Term cosSun = sinSun.squared().complement().sqrt();
        Term cosApart = r.minus(sunHeight).times(inverseDistance);
        // The rounding removes the kink on the axis of the shadow.
        Term sinApart = cosApart.squared()
                .complement()
                .plus(graph.input("axisRounding"))
                .sqrt();

        Term sinBoth = sinEarth.times(cosSun).plus(cosEarth.times(sinSun));
        Term cosBoth = cosEarth.times(cosSun).minus(sinEarth.times(sinSun));
        Term sinDepth = sinBoth.times(cosApart).minus(cosBoth.times(sinApart));
        Term cosDepth = cosBoth.times(cosApart).plus(sinBoth.times(sinApart));
        return sinDepth.over(cosDepth.plus(1));
    }

    /** {@return the unit position vector in inertial axes} */
    private static Vector up(Motion motion) {
        Graph graph = motion.graph;
        Term cosSigma = graph.input("cosSigma");
        Term sinSigma = graph.input("sinSigma");
        graph.declareSlope(cosSigma, motion.sigma, sinSigma.times(-1));
        graph.declareSlope(sinSigma, motion.sigma, cosSigma);
        Term z = motion.pole.x();
        Term x = motion.cos.plus(motion.hy.times(z));
        Term y = motion.sin.minus(motion.hx.times(z));
        return new Vector(
                x.times(cosSigma).minus(y.times(sinSigma)), x.times(sinSigma).plus(y.times(cosSigma)), z);
    }

    private static Term sun(Motion motion, String axis) {
        Graph graph = motion.graph;
        Term position = graph.input("sun" + axis);
        Term velocity = graph.input("sunVelocity" + axis);
        graph.declareSlope(position, motion.time, velocity);
        graph.declareSlope(velocity, motion.time, graph.input("sunAcceleration" + axis));
        return position;
    }
}
