package org.volute.dynamics.internal;

import java.util.Optional;

/**
 * What Orekit's force models have over the smooth ones along one path.
 *
 * @param acceleration its radial, transverse and normal parts, drag aside
 * @param density the air's excess over the smooth profile, as a share. So drag keeps its true slope by the altitude
 */
record Defect(Optional<AngleTable> acceleration, Optional<AngleTable> density) {
    static final Defect NONE = new Defect(Optional.empty(), Optional.empty());
}
