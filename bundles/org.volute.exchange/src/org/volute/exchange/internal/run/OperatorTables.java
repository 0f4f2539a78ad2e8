package org.volute.exchange.internal.run;

import org.volute.core.Departure;
import org.volute.report.Timeline;
import org.volute.report.Timeline.Burn;
import org.volute.report.Timeline.Span;
import org.volute.report.Timeline.Steering;

/** The tables of burns and of eclipses, as CSV. */
public final class OperatorTables {
    private static final String SPAN = "number,start_utc,end_utc,start_s,end_s,duration_s";

    private OperatorTables() {}

    /** {@return the file with a row for each burn} */
    public static byte[] burns(Departure departure, Timeline timeline) {
        CsvBuffer out = new CsvBuffer();
        out.word(SPAN).word("throttle,fuel_kg,delta_v_m_s,in_plane_min_deg,in_plane_max_deg");
        out.word("out_of_plane_min_deg,out_of_plane_max_deg,peak_slew_deg_s").endRow();
        int number = 0;
        for (Burn burn : timeline.burns()) {
            Steering steering = burn.steering();
            appendSpan(out, departure, ++number, burn.span());
            out.number(burn.throttle(), 4).number(burn.fuel(), 9).number(burn.deltaV(), 6);
            out.number(Math.toDegrees(steering.minInPlane()), 3).number(Math.toDegrees(steering.maxInPlane()), 3);
            out.number(Math.toDegrees(steering.minOutOfPlane()), 3).number(Math.toDegrees(steering.maxOutOfPlane()), 3);
            out.number(Math.toDegrees(steering.peakSlewRate()), 6).endRow();
        }
        return out.drain();
    }

    /** {@return the file with a row for each eclipse} */
    public static byte[] eclipses(Departure departure, Timeline timeline) {
        CsvBuffer out = new CsvBuffer();
        out.word(SPAN).endRow();
        int number = 0;
        for (Span eclipse : timeline.eclipses()) {
            appendSpan(out, departure, ++number, eclipse);
            out.endRow();
        }
        return out.drain();
    }

    /** {@return a time since the epoch (s) in ISO 8601, to the millisecond; empty if a failed run has no sane time} */
    static String utc(Departure departure, double time) {
        return Math.abs(time) < 1e12
                ? departure
                        .epoch()
                        .shiftedBy(time)
                        .toStringWithoutUtcOffset(departure.environment().utc(), 3)
                        .concat("Z")
                : "";
    }

    private static void appendSpan(CsvBuffer out, Departure departure, int number, Span span) {
        out.number(number, 0).word(utc(departure, span.start())).word(utc(departure, span.end()));
        out.number(span.start(), 3).number(span.end(), 3).number(span.duration(), 3);
    }
}
