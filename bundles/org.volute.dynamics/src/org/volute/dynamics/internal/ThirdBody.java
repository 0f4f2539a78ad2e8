package org.volute.dynamics.internal;

/** The pull of the Sun or the Moon. */
final class ThirdBody extends ThirdBodyKernels {
    /**
     * A point mass.
     *
     * @param mu its mass over the Earth's
     * @param place its position by the day
     */
    record Mass(double mu, CubicTable place) {}

    /** Above this pace a revolution may take so long that the Moon's fortnightly tide would alias. */
    private static final double AVERAGED_ABOVE = 2;

    private final Mass exact;
    private final Mass averaged;
    private final CubicTable.Reader exactPlace;
    private final CubicTable.Reader averagedPlace;

    /** Takes the body, and what stands for it on a compressed mesh. */
    ThirdBody(Kernels point, Mass exact, Mass averaged) {
        super(point);
        this.exact = exact;
        this.averaged = averaged;
        this.exactPlace = exact.place().reader();
        this.averagedPlace = averaged.place().reader();
    }

    @Override
    boolean prepare(double angle, boolean moving) {
        boolean compressed = point.pace > AVERAGED_ABOVE;
        CubicTable.Reader place = compressed ? averagedPlace : exactPlace;
        place.moveTo(point.time);
        point.bodyMu = (compressed ? averaged : exact).mu();
        point.bodyX = place.value(0);
        point.bodyY = place.value(1);
        point.bodyZ = place.value(2);
        if (moving) {
            point.bodyXSlope = place.slope(0);
            point.bodyYSlope = place.slope(1);
            point.bodyZSlope = place.slope(2);
            point.bodyXBend = place.bend(0);
            point.bodyYBend = place.bend(1);
            point.bodyZBend = place.bend(2);
        }
        return true;
    }
}
