package org.volute.dynamics;

import java.util.Arrays;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.volute.core.CentralBody;
import org.volute.core.Departure;
import org.volute.core.Eclipse;

/**
 * The oracle: the paper's equations as printed, with its arccosines and its r_es, differentiated by Hipparchus. J3 and J4
 * have their Legendre polynomials written out. It shares nothing with the generator.
 */
final class PrintedEquations {
    private final Model model;
    private final CentralBody body;
    private final double s;
    private final double cos;
    private final double sin;
    private final DerivativeStructure[] x;
    private final DerivativeStructure kc;
    private final DerivativeStructure tilt;
    private final DerivativeStructure latitude;

    /** The variables are those of {@link Equations}. */
    PrintedEquations(Model model, double s, DerivativeStructure[] x) {
        this.model = model;
        this.body = model.problem().body();
        this.s = s;
        this.cos = Math.cos(s);
        this.sin = Math.sin(s);
        this.x = x;
        kc = x[1].multiply(cos).add(x[2].multiply(sin)).add(1);
        tilt = x[3].square().add(x[4].square()).add(1);
        latitude = x[3].multiply(sin).subtract(x[4].multiply(cos));
    }

    DerivativeStructure[] rates(double pace, Stretch kind) {
        DerivativeStructure zeta = x[11].multiply(shadow());
        DerivativeStructure push = zeta.multiply(model.thrust()).divide(x[6]);
        DerivativeStructure turn = x[12].multiply(kind == Stretch.TRUE ? 1 : 0);
        DerivativeStructure slow =
                x[12].multiply(kind == Stretch.NONE ? 0 : 1).add(1).multiply(pace);
        DerivativeStructure fast = turn.add(1);
        DerivativeStructure[] rates = Arrays.copyOf(
                gauss(new FieldVector3D<>(x[8], x[9], x[10])
                        .scalarMultiply(push)
                        .add(higherZonals())
                        .scalarMultiply(slow)
                        .add(fast, j2())),
                8);
        rates[7] = x[0].pow(1.5).divide(kc.square()).multiply(model.timeUnit()).multiply(slow);
        rates[6] = rates[7].multiply(zeta).multiply(-model.massRate());

        // The textbook secular rates of node and periapsis, for the revolutions that are skipped.
        DerivativeStructure cosI = tilt.reciprocal().multiply(2).subtract(1);
        DerivativeStructure skipped = slow.subtract(fast).multiply(body.j2()).divide(x[0].square());
        DerivativeStructure node = skipped.multiply(cosI).multiply(-1.5);
        DerivativeStructure periapsis =
                skipped.multiply(cosI.square().multiply(5).subtract(1)).multiply(0.75);
        DerivativeStructure sigma = node.multiply(cosI.negate().add(1)).add(turn);
        spin(rates, 1, node.add(periapsis).subtract(sigma));
        spin(rates, 3, node.subtract(sigma));
        rates[5] = rates[5].add(sigma);
        return rates;
    }

    private void spin(DerivativeStructure[] rates, int first, DerivativeStructure rate) {
        rates[first] = rates[first].subtract(rate.multiply(x[first + 1]));
        rates[first + 1] = rates[first + 1].add(rate.multiply(x[first]));
    }

    private DerivativeStructure[] gauss(FieldVector3D<DerivativeStructure> a) {
        DerivativeStructure ks = x[1].multiply(sin).subtract(x[2].multiply(cos));
        DerivativeStructure kx = x[3].square().subtract(x[4].square()).add(1).divide(2);
        DerivativeStructure ky = x[4].square().subtract(x[3].square()).add(1).divide(2);
        DerivativeStructure both = x[3].multiply(x[4]);
        FieldVector3D<DerivativeStructure> g = a.scalarMultiply(x[0].square().divide(kc.pow(3)));
        return new DerivativeStructure[] {
            x[0].multiply(2).multiply(g.getY()),
            kc.multiply(sin)
                    .multiply(g.getX())
                    .add(kc.multiply(2 * cos).add(ks.multiply(sin)).multiply(g.getY())),
            kc.multiply(-cos)
                    .multiply(g.getX())
                    .add(kc.multiply(2 * sin).subtract(ks.multiply(cos)).multiply(g.getY())),
            both.multiply(sin).add(kx.multiply(cos)).multiply(g.getZ()),
            both.multiply(cos).add(ky.multiply(sin)).multiply(g.getZ()),
            latitude.multiply(g.getZ())
        };
    }

    private FieldVector3D<DerivativeStructure> j2() {
        DerivativeStructure along = x[3].multiply(cos).add(x[4].multiply(sin));
        return new FieldVector3D<>(
                        latitude.square().multiply(-12).divide(tilt.square()).add(1),
                        latitude.multiply(along).multiply(8).divide(tilt.square()),
                        latitude.multiply(tilt.negate().add(2)).multiply(4).divide(tilt.square()))
                .scalarMultiply(kc.divide(x[0]).pow(4).multiply(-1.5 * body.j2()));
    }

    private FieldVector3D<DerivativeStructure> higherZonals() {
        DerivativeStructure z = latitude.multiply(2).divide(tilt);
        DerivativeStructure third = kc.divide(x[0]).pow(5).multiply(body.j3());
        DerivativeStructure fourth = kc.divide(x[0]).pow(6).multiply(body.j4());
        DerivativeStructure radial = third.multiply(z.pow(3).multiply(10).subtract(z.multiply(6)))
                .add(fourth.multiply(z.pow(4)
                                .multiply(35)
                                .subtract(z.square().multiply(30))
                                .add(3))
                        .multiply(5.0 / 8));
        DerivativeStructure side = third.multiply(z.square().multiply(-7.5).add(1.5))
                .add(fourth.multiply(z.multiply(7.5).subtract(z.pow(3).multiply(17.5))))
                .divide(tilt);
        return new FieldVector3D<>(
                radial,
                side.multiply(x[3].multiply(cos).add(x[4].multiply(sin))).multiply(2),
                side.multiply(tilt.negate().add(2)));
    }

    DerivativeStructure shadow() {
        DerivativeStructure less = x[5].negate().add(s);
        DerivativeStructure more = x[5].add(s);
        DerivativeStructure difference = x[3].square().subtract(x[4].square());
        DerivativeStructure both = x[3].multiply(x[4]).multiply(2);
        FieldVector3D<DerivativeStructure> earth = new FieldVector3D<>(
                        less.cos()
                                .multiply(difference)
                                .add(less.sin().multiply(both))
                                .add(more.cos()),
                        less.cos()
                                .multiply(both)
                                .subtract(less.sin().multiply(difference))
                                .add(more.sin()),
                        latitude.multiply(2))
                .scalarMultiply(x[0].negate().divide(kc.multiply(tilt)));
        FieldVector3D<DerivativeStructure> sun = sun().add(earth);
        DerivativeStructure apart = earth.dotProduct(sun)
                .divide(earth.getNorm().multiply(sun.getNorm()))
                .acos();
        DerivativeStructure depth = earth.getNorm()
                .reciprocal()
                .asin()
                .add(sun.getNorm()
                        .reciprocal()
                        .multiply(Eclipse.SUN_RADIUS / body.radius())
                        .asin())
                .subtract(apart);
        return depth.multiply(model.problem().eclipse().gain()).exp().add(1).reciprocal();
    }

    /** The ephemeris itself, to second order about the time. */
    private FieldVector3D<DerivativeStructure> sun() {
        double step = 0.05;
        double now = x[7].getValue();
        DerivativeStructure dt = x[7].subtract(now).divide(step);
        Vector3D before = sun(now - step);
        Vector3D after = sun(now + step);
        Vector3D bend = after.add(before).subtract(2, sun(now));
        return new FieldVector3D<>(
                        dt.divide(2), after.subtract(before), dt.square().divide(2), bend)
                .add(sun(now));
    }

    private Vector3D sun(double days) {
        Departure departure = model.problem().departure();
        return Problems.ENVIRONMENT
                .sun()
                .getPosition(departure.epoch().shiftedBy(days * 86400), departure.frame())
                .scalarMultiply(1 / body.radius());
    }
}
