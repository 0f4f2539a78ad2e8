package org.volute.collocation.internal.mesh;

import org.volute.collocation.solver.Segment;
import org.volute.collocation.solver.SegmentValues;

/**
 * A segment with its values.
 *
 * @param segment the segment
 * @param values the values
 * @param error its relative collocation error; infinite if its equations have no solution
 */
record Piece(Segment segment, SegmentValues values, double error) {}
