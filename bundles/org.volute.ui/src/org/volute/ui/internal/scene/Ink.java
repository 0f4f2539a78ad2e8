package org.volute.ui.internal.scene;

import org.volute.report.Palette;
import org.volute.report.Phase;

/** What a line in a scene stands for. */
public enum Ink {
    /** The engine fires. */
    THRUST("Thrust"),
    /** The engine is off by choice. */
    COAST("Coast"),
    /** The engine is off in the Earth's shadow. */
    ECLIPSE("Eclipse"),
    /** The orbit of departure. */
    INITIAL("Initial"),
    /** The orbit of arrival. */
    TARGET("Target"),
    /** Range rings and axes. */
    GRID("Grid");

    private final String label;

    Ink(String label) {
        this.label = label;
    }

    /** {@return the name in a legend} */
    public String label() {
        return label;
    }

    /** {@return the colour, as 0xRRGGBB} */
    public int colour(Palette palette) {
        return switch (this) {
            case THRUST -> palette.of(Phase.THRUST);
            case COAST -> palette.of(Phase.COAST);
            case ECLIPSE -> palette.of(Phase.ECLIPSE);
            case INITIAL -> palette.series(1);
            case TARGET -> palette.series(0);
            case GRID -> Raster.blend(palette.grid(), palette.muted(), Raster.OPAQUE / 3);
        };
    }
}
