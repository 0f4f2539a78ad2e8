package org.volute.dynamics.equations;

/**
 * The geometry of the shadow. The paper's depth is ℓ = θe + θs - θes; this gives tan(ℓ/2), which needs no inverse
 * trigonometric function because angles add as products of unit complex numbers.
 */
final class Shadow {
    private Shadow() {}

    static Term halfDepthTangent(Motion motion) {
        Graph graph = motion.graph;
        Vector sun = graph.functions("sun", motion.time);
        Term sunHeight = motion.up().dot(sun);
        Term r = motion.radius;
        Term inverseDistance =
                sun.dot(sun).plus(r.times(r.minus(sunHeight.times(2)))).sqrt().reciprocal();

        Term sinEarth = motion.inverseRadius;
                Term cosEarth =
                sinEarth.squared().complement().guardedRoot();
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

}
