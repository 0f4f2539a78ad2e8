package org.volute.report;

/** The colours of every picture, as 0xRRGGBB. */
public enum Palette {
    /** For a light background. */
    LIGHT,
    /** For a dark background. */
    DARK;

    /** {@return the colour behind a picture} */
    public int background() {
        return pick(0xffffff, 0x1e2126);
    }

    /** {@return the colour of titles} */
    public int text() {
        return pick(0x1c2430, 0xe4e7ec);
    }

    /** {@return the colour of axes and their labels} */
    public int muted() {
        return pick(0x5b6675, 0xa0a8b4);
    }

    /** {@return the colour of grid lines} */
    public int grid() {
        return pick(0xe4e8ee, 0x363b44);
    }

    /** {@return the colour of the Earth} */
    public int earth() {
        return pick(0xcfe5dc, 0x2f5049);
    }

    /** {@return the colour of a phase: thrust red, eclipse grey, coast blue} */
    public int of(Phase phase) {
        return switch (phase) {
            case THRUST -> pick(0xd6342c, 0xf2665c);
            case ECLIPSE -> pick(0x8a919c, 0x9299a3);
            case COAST -> pick(0x2166d1, 0x5c9df5);
        };
    }

    /** {@return the colour of a curve, counted from 0; none of them can be taken for a phase} */
    public int series(int index) {
        return switch (index % 4) {
            case 0 -> pick(0x0b7a85, 0x3fc1cc);
            case 1 -> pick(0xd9820b, 0xf5ad42);
            case 2 -> pick(0x7a4fc0, 0xb394f0);
            default -> pick(0x5a8f1d, 0x9ccc5a);
        };
    }

    private int pick(int light, int dark) {
        return this == LIGHT ? light : dark;
    }
}
