package org.volute.collocation.internal.terminal;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.util.Binary64;
import org.hipparchus.util.FieldSinCos;
import org.volute.core.CentralBody;
import org.volute.core.MeanElements;
import org.volute.core.Orbit;

/**
 * Takes J2's ripple off an orbit. The derivatives come from Brouwer's (1959) first-order terms, written for the radius, the
 * speeds and three small turns of the local frame, which is regular at zero eccentricity and inclination. The semi-major
 * axis comes from the energy, which has no ripple. What that leaves of the true {@link MeanElements} is a constant.
 *
 * @param body with a radius of 1
 * @param rest that constant, for a, f, g, h, k and the lead
 */
record MeanOrbit(CentralBody body, List<Double> rest) implements ElementMap {
    private static final List<Double> NONE = Collections.nCopies(6, 0.0);

    /**
     * The constant is kept while it is right to this, about 20 m. The theory's own ripple is a little less, and following it
     * from solve to solve would move the target by what a weak engine does in a revolution.
     */
    private static final double SECOND_ORDER = 3e-6;

    MeanOrbit(double j2) {
        this(new CentralBody(1, 1, j2, 0, 0), NONE);
    }

    @Override
    public <T extends CalculusFieldElement<T>> Elements<T> apply(Elements<T> orbit) {
        FieldSinCos<T> place = orbit.longitude().sinCos();
        Pair<T> up = new Pair<>(place.cos(), place.sin());
        // e cos ν and e sin ν, and the Earth's axis along the radial, transverse and normal directions.
        T k = orbit.e().dot(up);
        T q = orbit.e().cross(up);
        T tilt = orbit.h().squared().add(1).multiply(0.5);
        T lift = orbit.h().cross(up);
        T sway = orbit.h().dot(up);
        T poleR = lift.divide(tilt);
        T poleT = sway.divide(tilt);
        T poleN = tilt.reciprocal().subtract(1);
        T cos2u = poleT.square().subtract(poleR.square());
        T sin2u = poleR.multiply(poleT).multiply(2);
        T zonal = poleN.square().multiply(3).subtract(1);
        T small = orbit.p().square().reciprocal().multiply(-body.j2() / 4);
        T w = k.add(1);
        T eta = orbit.e().squared().negate().add(1).sqrt();
        T beta = eta.add(1).reciprocal();
        T centre = centre(k, q);
        T swell = k.multiply(4).add(3);

        // The ripple, over the small factor: of r / p, of the angular momentum over itself, and of the radial speed.
        T radius = zonal.multiply(
                        k.multiply(beta).add(eta.multiply(2).divide(w)).add(1))
                .subtract(cos2u);
        T momentum = swell.multiply(cos2u).add(q.multiply(sin2u).multiply(2)).negate();
        T climb = w.square()
                .multiply(sin2u)
                .multiply(2)
                .subtract(zonal.multiply(q).multiply(w.square().multiply(beta).add(eta)));
        // The turns of the local frame about its three axes (rad).
        T aboutR = poleN.multiply(
                        k.linearCombination(6, centre, 4, q).multiply(poleR).subtract(swell.multiply(poleT)))
                .multiply(small);
        T aboutT = poleN.multiply(
                        k.linearCombination(6, centre, 8, q).multiply(poleT).subtract(swell.multiply(poleR)))
                .multiply(small);
        T aboutN = q.multiply(cos2u)
                .multiply(2)
                .subtract(sin2u.multiply(k.multiply(2).add(0.5)))
                .subtract(zonal.multiply(centre.multiply(3)
                        .add(q.multiply(k.add(2).multiply(beta).add(2)))))
                .multiply(small);

        T meanK = k.subtract(small.multiply(w).multiply(momentum.multiply(2).subtract(w.multiply(radius))));
        T meanQ = q.subtract(small.multiply(q.multiply(momentum).add(climb)));
        T ahead = aboutN.add(aboutR.multiply(lift)).add(aboutT.multiply(sway));
        Pair<T> e = new Pair<>(meanK, meanQ.negate()).turned(orbit.longitude().subtract(ahead));
        Pair<T> h = orbit.h()
                .minus(new Pair<>(aboutR, aboutT).turned(up.x(), up.y()).times(tilt));
        T lead = orbit.lead().subtract(ahead).subtract(centre(meanK, meanQ));

        T potential = w.divide(orbit.p())
                .pow(3)
                .multiply(poleR.square().multiply(-3).add(1))
                .multiply(0.5);
        T meanP = orbit.p().multiply(small.multiply(momentum).multiply(-2).add(1));
        T cosI = h.squared().add(1).reciprocal().multiply(2).subtract(1);
        T meanPotential = e.squared()
                .negate()
                .add(1)
                .sqrt()
                .divide(meanP)
                .pow(3)
                .multiply(cosI.square().multiply(0.75).subtract(0.25));
        T a = orbit.a()
                .reciprocal()
                .add(potential.subtract(meanPotential).multiply(2 * body.j2()))
                .reciprocal();
        return orbit.with(
                a.add(rest.get(0)),
                e.plus(rest.get(1), rest.get(2)),
                h.plus(rest.get(3), rest.get(4)),
                lead.add(rest.get(5)));
    }

    /** {@return the equation of the centre, ν - M, given e cos ν and e sin ν} */
    private static <T extends CalculusFieldElement<T>> T centre(T k, T q) {
        T eta = k.square().add(q.square()).negate().add(1).sqrt();
        return q.divide(eta.add(k).add(1))
                .atan()
                .multiply(2)
                .add(eta.multiply(q).divide(k.add(1)));
    }

    @Override
    public ElementMap exactAt(Elements<Binary64> orbit) {
        Elements<Binary64> theory = new MeanOrbit(body.j2()).apply(orbit);
        try {
            Orbit osculating = orbit.orbit(1);
            Orbit mean = MeanElements.of(osculating, body);
            List<Double> exact = List.of(
                    mean.semiMajorAxis() - theory.a().getReal(),
                    mean.f() - theory.e().x().getReal(),
                    mean.g() - theory.e().y().getReal(),
                    mean.h() - theory.h().x().getReal(),
                    mean.k() - theory.h().y().getReal(),
                    mean.meanLongitude()
                            - osculating.trueLongitude()
                            - theory.lead().subtract(orbit.lead()).getReal());
            boolean holds = !rest.equals(NONE)
                    && IntStream.range(0, rest.size())
                            .allMatch(i -> Math.abs(exact.get(i) - rest.get(i)) < SECOND_ORDER);
            return holds ? this : new MeanOrbit(body, exact);
        } catch (IllegalArgumentException diverged) {
            return this;
        }
    }
}
