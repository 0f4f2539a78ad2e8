package org.volute.exchange.orbit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.volute.exchange.orbit.OrbitFileTest.CATALOGUE;
import static org.volute.exchange.orbit.OrbitFileTest.OEM;
import static org.volute.exchange.orbit.OrbitFileTest.OMM;
import static org.volute.exchange.orbit.OrbitFileTest.OPM;
import static org.volute.exchange.orbit.OrbitFileTest.assertSameState;
import static org.volute.exchange.orbit.OrbitFileTest.read;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Text that went through a mail or a clipboard must give what the clean file gives. */
class PastedTextTest {
    @Test
    void aMessageWithoutItsVersionLineIsKnownByItsKeywords() throws ImportException {
        for (String clean : List.of(OPM, OMM, OEM.replace("STOP_TIME", "START_TIME"))) {
            assertSameState(read(clean), read(clean.replaceFirst(".*", "Dear all,")));
        }
    }

    @Test
    void aUsedValueThatEndsTheFileGetsANote() throws ImportException {
        Samples.assertNote("ends in MASS = \"15\" with no line end", read(OPM.replace("00 [kg]\n", "")));
        assertEquals(List.of(), read(OPM.strip()).notes());
        assertEquals(List.of(), read(OPM + "MESSAGE_ID = 7").notes());
    }

    @Test
    void pastedElementSetsAreTheCleanOnes() throws ImportException {
        for (String text : List.of(
                CATALOGUE.replaceAll("(?m)^", "> "),
                CATALOGUE.replaceAll("\\s+", " "),
                CATALOGUE.replace('-', '\u2212'),
                CATALOGUE.replace('-', '\u2013'),
                CATALOGUE.replaceAll("(?m)^([12]) .*", "line$1 = \"$0\","))) {
            assertEquals(
                    OrbitFile.parse(CATALOGUE, "f").objects(),
                    OrbitFile.parse(text, "f").objects());
            assertSameState(Samples.at(CATALOGUE, 0), Samples.at(text, 0));
        }
        assertEquals(
                "TRANSFER",
                OrbitFile.parse(CATALOGUE, "f").choose(Optional.of("t0001")).name());
    }
}
