package org.volute.ui.internal.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.figure.Figure;
import org.volute.sweep.figure.Gallery;
import org.volute.sweep.figure.Verdict;

/**
 * A study at one moment, ready to show.
 *
 * @param study the study
 * @param figures its pictures
 * @param status how far it is, and what to know about it
 */
record Snapshot(Study study, List<Figure> figures, String status) {
    /** Does the work, so call it off the display's thread. */
    static Snapshot of(Study study, List<Point> points) {
        Verdict verdict = Verdict.of(study, points);
        String status = Stream.of(List.of(verdict.headline()), study.notes(), verdict.warnings())
                .flatMap(List::stream)
                .collect(Collectors.joining(" "));
        return new Snapshot(study, Gallery.of(study, points), status);
    }
}
