package org.volute.exchange.orbit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFormatsTest {
    /** Each text is how such a file starts; an escape is a byte in octal. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CCSDS_CDM_VERS = 1.0|a CCSDS CDM|TCA as its EPOCH
            CCSDS_TDM_VERS = 2.0|a CCSDS TDM|orbit determination
            <aem><body><segment/></body></aem>|a CCSDS AEM|no orbit
            CCSDS_APM_VERS = 2.0|a CCSDS APM|no orbit
            H1 CPF  2 XYZ 2030  3  1|(CPF)|SP3
            2.11 N: GPS NAV DATA RINEX VERSION / TYPE\\n 1 30  3  1  0  0  0.0 0.1D-03|RINEX navigation|SP3
            DAF/SPK \\2\\0\\0\\0|a SPICE kernel|spk2oem
            Target body name: X\\n$$SOE\\n X = 1.0|JPL Horizons|geocentric vectors
            %% made by hand\\nCreate Spacecraft Sat;|a GMAT script|CCSDS-OEM
            EPHEM   \\0\\0\\0|a Code 500|CCSDS-OEM
            stk.v.12.0\\nBEGIN Satellite\\nBEGIN Ephemeris|an STK satellite|.e file
            PK\\3\\4\\0\\0xl/workbook.xml|a spreadsheet|as CSV
            PK\\3\\4\\0\\0orbit.oem|a zip archive|Unpack
            \\37\\213\\10\\0|gzip|Unpack
            <!DOCTYPE html><html>|a web page|Download
            """)
    void aFormatThatIsNotReadIsNamedWithTheWayRound(String start, String name, String wayRound, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("f"), start.translateEscapes(), StandardCharsets.ISO_8859_1);
        Samples.assertRefused(name, () -> OrbitFile.read(file));
        Samples.assertRefused(wayRound, () -> OrbitFile.read(file));
    }
}
