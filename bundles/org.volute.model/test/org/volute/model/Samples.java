package org.volute.model;

import java.util.List;
import org.volute.core.Environment;
import org.volute.core.TransferProblem;

/** One scenario that uses every element, with a line for each, and ways to spoil it. */
final class Samples {
    static final Environment ENVIRONMENT = Environment.builtIn();

    static final String TEXT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- before -->
            <scenario xmlns="urn:volute:scenario:1" name="Étoile &amp; co" epoch="2030-03-01T06:00:00Z" frame="TOD">
              <solver id="ipopt" meshTolerance="1.0E-6" tolerance="1e-8" maxSeconds="60"/>
              <target><keplerian aKm="42164" e="0" iDeg="0"/></target>
              <spacecraft massKg="1200.00"   thrustN='0.3' ispS="1800" dryMassKg="900"/> <!-- beside -->
              <initial>
                <!-- inside -->
                <equinoctial pKm="11359.07" f="0.7306" h="0.25" trueLongitudeDeg="400"/>
              </initial>
              <objective alpha="0.5" minDays="100" maxDays="200" maxLongitudeDeg="72000"/>
              <limits minAltitudeKm="150"/>
              <guidance azimuthDeg="90" cutoff="0.25"/>
              <centralBody j2="1e-3" j3="-2.5e-6"/>
              <eclipse enabled="false" gain="100"/>
              <study>
                <vary name="initial.iDeg" from="10" to="0" step="-5"/>
              </study>
            </scenario>
            <!-- after -->
            """;

    private Samples() {}

    static ScenarioDocument document() {
        return ScenarioDocument.parse(TEXT, "a.volute");
    }

    static ScenarioDocument changed(String from, String to) {
        if (!TEXT.contains(from)) {
            throw new AssertionError(from + " is not in the sample");
        }
        return ScenarioDocument.parse(TEXT.replace(from, to), "a.volute");
    }

    static TransferProblem problem(ScenarioDocument document) throws ScenarioException {
        return document.toProblem(ENVIRONMENT);
    }

    static List<String> messages(ScenarioDocument document) {
        return document.findings().stream()
                .map(finding -> finding.format(document.source()))
                .toList();
    }
}
