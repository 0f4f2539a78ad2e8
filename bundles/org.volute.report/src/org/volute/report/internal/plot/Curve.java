package org.volute.report.internal.plot;

import java.util.List;

/**
 * What a chart draws in one colour.
 *
 * @param label the name in the legend
 * @param colour the index in the palette's series
 * @param lines the pieces that are stroked
 * @param areas the polygons that are tinted
 */
public record Curve(String label, int colour, List<Line> lines, List<Line> areas) {}
