package org.volute.sweep.internal.report;

import org.volute.report.Palette;
import org.volute.report.Phase;

/** The style sheet of a study's report. It follows the reader's light or dark setting, and prints light. */
final class StudyStyle {
    private static final int SERIES = 4;

    private static final String RULES = """
            :root { color-scheme: light dark; }
            body { max-width: 1092px; margin: 0 auto; padding: 36px 24px; overflow-wrap: anywhere;
              background: var(--background); color: var(--text);
              font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif; }
            h1 { margin: 2px 0; font-size: 28px; line-height: 1.25; }
            h2 { margin: 36px 0 12px; padding-bottom: 6px; border-bottom: 1px solid var(--grid); font-size: 18px; }
            h1, h2, b, th { font-weight: 650; }
            p { margin: 0; }
            a { color: var(--series0); }
            .brand { font-size: 12px; letter-spacing: .08em; text-transform: uppercase; }
            .brand, .note, th, footer, .cards span, small { color: var(--muted); }
            .note, footer { margin: 10px 0; font-size: 14px; }
            .status { margin: 18px 0; padding: 12px 18px; border: 1px solid var(--grid); border-radius: 6px;
              border-left: 4px solid var(--series0); }
            .status.short { border-left-color: var(--miss); }
            .status b { font-size: 17px; }
            .status ul { margin: 4px 0 0; padding-left: 20px; }
            .cards { display: flex; flex-wrap: wrap; gap: 12px; }
            .cards div { flex: 1 1 200px; padding: 12px 18px; border: 1px solid var(--grid); border-radius: 6px; }
            .cards span, .cards small { display: block; font-size: 13px; }
            .cards b { font-size: 25px; }
            figure { margin: 0; break-inside: avoid; }
            figcaption span { margin-right: 18px; font-size: 14px; }
            figcaption span::before { content: "\\25CF  "; color: var(--ink); }
            figcaption .miss::before { content: "\\00D7  "; color: var(--miss); font-weight: 700; }
            svg { display: block; width: 100%; fill: none; }
            text { fill: var(--muted); font-size: 13px; text-anchor: middle; }
            text.start { text-anchor: start; }
            text.end { text-anchor: end; }
            text.title { fill: var(--text); }
            .grid { stroke: var(--grid); }
            .line { stroke: var(--ink); stroke-width: 1.6; }
            circle { fill: var(--ink); stroke: transparent; stroke-width: 6; }
            circle:hover, .cells rect:hover { stroke: var(--text); stroke-width: 2; }
            rect { shape-rendering: crispEdges; }
            path.miss { stroke: var(--miss); stroke-width: 1.8; }
            .scroll { max-height: 520px; overflow: auto; }
            table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
            th, td { padding: 5px 10px; border-bottom: 1px solid var(--grid); text-align: right; white-space: nowrap; }
            th { position: sticky; top: 0; background: var(--background); font-size: 13px; }
            tr > :last-child { width: 40%; min-width: 260px; padding-left: 24px; text-align: left; white-space: normal; }
            tr { scroll-margin-top: 80px; }
            tr:target { background: var(--grid); }
            td b { color: var(--miss); }
            @media print { .scroll { max-height: none; } }
            """;

    private StudyStyle() {}

    static void append(Html out) {
        colours(out, Palette.LIGHT);
        colours(out.add("@media screen and (prefers-color-scheme: dark) {\n"), Palette.DARK);
        out.add("}\n").add(RULES);
    }

    private static void colours(Html out, Palette palette) {
        out.add(
                ":root { --background: %s; --text: %s; --muted: %s; --grid: %s; --miss: %s;",
                Html.colour(palette.background()),
                Html.colour(palette.text()),
                Html.colour(palette.muted()),
                Html.colour(palette.grid()),
                Html.colour(palette.of(Phase.THRUST)));
        for (int i = 0; i < SERIES; i++) {
            out.add(" --series%s: %s;", i, Html.colour(palette.series(i)));
        }
        out.add(" }\n");
    }
}
