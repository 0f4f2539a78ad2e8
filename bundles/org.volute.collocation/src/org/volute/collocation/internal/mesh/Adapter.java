package org.volute.collocation.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.volute.collocation.solver.Segment.Span;
import org.volute.collocation.solver.Throttle;

/**
 * The hp rule, for a run of neighbouring segments. A segment above the tolerance gets more points if up to six are likely
 * to do, and is halved otherwise. One far below it loses a point, or is merged with the one before. Every new segment is
 * solved on its own and measured at once, so most of the refinement costs no solve of the whole mesh.
 */
final class Adapter {
    static final int FEWEST_POINTS = 4;
    private static final int MOST_POINTS = 6;
    /** About what one more point divides the error by. */
    private static final double GAIN_PER_POINT = 6;
    /** A coarser segment is tried this far below the tolerance, and kept if it is still this far below. */
    private static final double TRY_COARSER = 1e-2;

    private static final double KEEP_COARSER = 1e-1;
    /** A segment that cannot be solved is halved at most this often. */
    private static final int RESCUES = 4;

    private final Filler filler;
    private final Precision precision;
    private final double longest;
    private final List<Piece> pieces = new ArrayList<>();

    Adapter(Filler filler, Precision precision, Layout layout) {
        this.filler = filler;
        this.precision = precision;
        this.longest = layout.longestSegment();
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** Appends the piece, or what replaces it. */
    void add(Piece piece) {
        if (piece.error() > TRY_COARSER * precision.tolerance() || !precision.coarsens()) {
            refine(piece, 0);
        } else if (!merge(piece)) {
            pieces.add(lower(piece));
        }
    }

    private void refine(Piece piece, int depth) {
        Span span = piece.segment().span();
        int points = piece.segment().points();
        double wanted = points + Math.ceil(Math.log(piece.error() / precision.tolerance()) / Math.log(GAIN_PER_POINT));
        boolean window = span.throttle() == Throttle.CONSTANT;
        int deepest = Double.isFinite(piece.error()) ? precision.depth() : RESCUES;
        if (piece.error() <= precision.tolerance() || depth >= deepest || window && points == MOST_POINTS) {
            pieces.add(piece);
        } else if (wanted <= MOST_POINTS || window) {
            refine(like(piece, filler.fill(span, (int) Math.min(wanted, MOST_POINTS))), depth + 1);
        } else {
            refine(filler.fill(part(span, span.start(), span.length() / 2), FEWEST_POINTS), depth + 1);
            refine(
                    filler.fill(part(span, span.start() + span.length() / 2, span.length() / 2), FEWEST_POINTS),
                    depth + 1);
        }
    }

    /** A window keeps its switch when it is filled again. */
    private Piece like(Piece old, Piece fresh) {
        if (old.segment().span().throttle() != Throttle.CONSTANT) {
            return fresh;
        }
        fresh.values().throttles()[0] = old.values().throttles()[0];
        double[] weight = {old.segment().barrierWeight(0)};
        return filler.judge(fresh.segment().withBarrierWeights(weight), fresh.values());
    }

    private Piece lower(Piece piece) {
        int points = piece.segment().points();
        if (points > FEWEST_POINTS) {
            Piece lower = like(piece, filler.fill(piece.segment().span(), points - 1));
            return lower.error() < KEEP_COARSER * precision.tolerance() ? lower : piece;
        }
        return piece;
    }

    private boolean merge(Piece piece) {
        if (pieces.isEmpty()) {
            return false;
        }
        Piece before = pieces.get(pieces.size() - 1);
        Span left = before.segment().span();
        Span right = piece.segment().span();
        double length = left.length() + right.length();
        // Thrust needs its points for steering too, which the error does not see.
        boolean fits = left.throttle() == right.throttle()
                && left.throttle() != Throttle.CONSTANT
                && left.stretch() == right.stretch()
                && length <= (left.throttle() == Throttle.OFF ? 2 : 1) * longest
                && before.error() <= TRY_COARSER * precision.tolerance()
                && (left.throttle() == Throttle.OFF || filler.isEvenlyLit(before, piece));
        if (!fits) {
            return false;
        }
        Piece merged = filler.fill(part(left, left.start(), length), FEWEST_POINTS + (length > longest ? 1 : 0));
        if (merged.error() >= KEEP_COARSER * precision.tolerance()) {
            return false;
        }
        pieces.set(pieces.size() - 1, merged);
        return true;
    }

    private static Span part(Span span, double start, double length) {
        return new Span(start, length, span.throttle(), span.pace(), span.stretch());
    }
}
