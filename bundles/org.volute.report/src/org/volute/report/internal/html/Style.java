package org.volute.report.internal.html;

import java.util.Locale;
import org.volute.report.Palette;
import org.volute.report.Phase;

/** The report's style sheet. It follows the reader's light or dark setting, and prints light. */
final class Style {
    private static final String RULES = """
            :root { color-scheme: light dark; --panel: #f5f7fa; --good: #17794a; --warn: #9a5b00; --bad: #c0261e; }
            @media screen and (prefers-color-scheme: dark) {
              :root { --panel: #272b32; --good: #4cc38a; --warn: #f0b04a; --bad: #ff7b72; }
            }
            * { box-sizing: border-box; }
            body { margin: 0; background: var(--background); color: var(--text);
              font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif; }
            main { max-width: 1140px; margin: 0 auto; padding: 36px 24px; overflow-wrap: anywhere; --state: var(--bad); }
            main.optimal { --state: var(--good); }
            main.guess { --state: var(--warn); }
            p { margin: 0; }
            h1 { margin: 2px 0; font-size: 28px; line-height: 1.25; font-weight: 650; }
            h2 { margin: 40px 0 14px; padding-bottom: 6px; border-bottom: 1px solid var(--grid); font-size: 18px;
              font-weight: 650; break-after: avoid; }
            b { font-weight: 650; }
            small, .note, footer, dt, th { color: var(--muted); }
            .brand { color: var(--muted); font-size: 12px; letter-spacing: .08em; text-transform: uppercase; }
            .note { margin-bottom: 14px; max-width: 105ch; font-size: 14px; }
            .status, .warnings { margin: 18px 0; padding: 12px 18px; border-left: 4px solid var(--state);
              border-radius: 6px; background: var(--panel); print-color-adjust: exact; }
            .status b { color: var(--state); font-size: 17px; }
            main:not(.optimal) .status { background: var(--state); color: var(--background); }
            main:not(.optimal) .status b { color: inherit; font-size: 21px; }
            .warnings { --state: var(--warn); }
            .warnings b { color: var(--warn); }
            .warnings ul { margin: 2px 0 0; padding-left: 20px; }
            .figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(160px, 1fr)); gap: 12px; }
            .figures div { padding: 12px 18px; border: 1px solid var(--grid); border-radius: 6px; }
            .figures span { display: block; color: var(--muted); font-size: 13px; }
            .figures b { font-size: 25px; }
            main:not(.optimal) .figures b { color: var(--muted); }
            .pairs { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 20px 40px; align-items: start; }
            .facts { margin-top: 14px; }
            .wide { grid-column: 1 / -1; }
            .orbits { display: grid; grid-template-columns: 680fr 380fr; gap: 16px 32px; }
            .orbits figure:first-child { grid-row: span 2; }
            figure { margin: 0; break-inside: avoid; }
            figure > svg { display: block; width: 100%; }
            figcaption, .keys { display: flex; flex-wrap: wrap; gap: 2px 16px; align-items: baseline; font-size: 14px; }
            figcaption small, .keys small { margin-left: auto; padding-right: 14px; }
            .keys { margin-bottom: 12px; }
            .key { font-size: 13px; }
            .key::before { content: ""; display: inline-block; width: 18px; margin-right: 6px; vertical-align: middle;
              border-top: 3px solid var(--ink, var(--text)); }
            .key.initial::before { border-top: 2px dotted; }
            .key.target::before { border-top-width: 1.5px; }
            .key.spot::before { width: 9px; height: 9px; border: 4.5px solid; border-radius: 50%; box-sizing: border-box; }
            .key.hollow::before { border-width: 1.5px; }
            text { fill: var(--muted); font-size: 11.5px; }
            text.middle { text-anchor: middle; }
            text.end { text-anchor: end; }
            path { fill: none; stroke-linejoin: round; }
            .grid { stroke: var(--grid); }
            .axis { stroke: var(--muted); }
            .line { stroke: var(--ink); stroke-width: 1.4; stroke-linecap: round; }
            .area { fill: var(--ink); opacity: .18; }
            .fan .series0 .line { stroke-width: .8; opacity: .6; }
            .shade { fill: var(--eclipse); opacity: .2; }
            .arc { stroke: var(--ink); stroke-width: 1.8; }
            .arc.fine { stroke-width: .7; }
            .orbits figure + figure .fine { stroke-width: .45; }
            path.initial, path.target { stroke: var(--text); stroke-width: 1.1; }
            path.initial { stroke-width: 1.5; stroke-dasharray: .1 3.5; stroke-linecap: round; }
            .earth { fill: var(--earth); }
            .departure { fill: var(--background); stroke: var(--text); stroke-width: 1.5; }
            .arrival { fill: var(--text); stroke: var(--text); stroke-width: 1.5; }
            dl { display: grid; grid-template-columns: max-content 1fr; gap: 7px 24px; margin: 6px 0; font-size: 14px; }
            dd { margin: 0; }
            .scroll { overflow: auto; }
            .tall { max-height: 440px; }
            table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
            th, td { padding: 5px 10px; border-bottom: 1px solid var(--grid); text-align: right; white-space: nowrap; }
            th { position: sticky; top: 0; background: var(--background); font-size: 13px; font-weight: 600; }
            .named tr > :first-child, .meshes tr > :nth-child(-n + 2), .times tr > :nth-child(-n + 3),
            .attempts tr > :nth-child(-n + 3), .misses tr > :last-child { padding-left: 0; text-align: left; }
            .attempts tr > :nth-child(-n + 3) { padding-right: 16px; }
            .attempts td:nth-child(3) { white-space: normal; }
            .forces tr > :nth-child(-n + 2) { padding-left: 0; padding-right: 16px; text-align: left; white-space: normal; }
            .misses tr > :last-child { width: 36%; padding-left: 48px; }
            .times { font-size: 13px; }
            .narrow { max-width: 520px; }
            .bar { display: inline-block; width: 65%; height: 8px; margin-right: 12px; border-radius: 4px;
              overflow: hidden; background: var(--grid); print-color-adjust: exact; }
            .bar i { display: block; height: 100%; background: var(--good); }
            .good { color: var(--good); }
            .bad { color: var(--bad); font-weight: 600; }
            .bad .bar i { background: var(--bad); }
            .tag { margin-left: 8px; padding: 1px 10px; border: 1px solid; border-radius: 12px; font-size: 13px;
              vertical-align: 2px; }
            details { margin-top: 12px; }
            summary { padding: 4px 0; font-weight: 650; cursor: pointer; }
            summary small { margin-left: 4px; font-weight: 400; }
            footer { margin-top: 36px; font-size: 13px; }
            @media screen and (max-width: 760px) {
              .pairs, .orbits { grid-template-columns: minmax(0, 1fr); }
              .bar { display: none; }
            }
            @media print { .tall { max-height: none; } main { padding: 0; } }
            """;

    /** The report draws one result, so no chart has more curves than this. */
    private static final int SERIES = 2;

    private Style() {}

    /** {@return the name of a phase's class and colour} */
    static String name(Phase phase) {
        return phase.name().toLowerCase(Locale.ROOT);
    }

    static void append(Markup out) {
        appendColours(out, Palette.LIGHT);
        appendColours(out.raw("@media screen and (prefers-color-scheme: dark) {\n"), Palette.DARK);
        out.raw("}\n").raw(RULES);
    }

    private static void appendColours(Markup out, Palette palette) {
        out.raw(":root {");
        colour(out, "background", palette.background());
        colour(out, "text", palette.text());
        colour(out, "muted", palette.muted());
        colour(out, "grid", palette.grid());
        colour(out, "earth", palette.earth());
        colour(out, "eclipse", palette.of(Phase.ECLIPSE));
        for (Phase phase : Phase.values()) {
            colour(out.raw(" }\n.").raw(name(phase)).raw(" {"), "ink", palette.of(phase));
        }
        for (int i = 0; i < SERIES; i++) {
            colour(out.raw(" }\n.series").raw(Integer.toString(i)).raw(" {"), "ink", palette.series(i));
        }
        out.raw(" }\n");
    }

    private static void colour(Markup out, String name, int rgb) {
        out.raw(" --")
                .raw(name)
                .raw(": #")
                .raw(Integer.toHexString(0x1000000 | rgb).substring(1))
                .raw(";");
    }
}
