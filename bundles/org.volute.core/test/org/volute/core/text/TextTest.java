package org.volute.core.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.core.Environment;

class TextTest {
    /** 1 March 2030 is day 60, and 11,017 days after JD 2451544.5. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2030-03-01T18:00:00Z",
                " 2030-03-01 18:00:00 ",
                "2030-03-01t18:00z",
                "2030-03-01T18:00:00.000",
                "2030-03-01T18:00:00,0Z",
                "2030-060T18:00:00",
                "2030-060 18:00",
                "2030:060:18:00:00",
                "2030/060 18:00:00",
                "20300301T180000Z",
                "2030060T1800",
                "2030/03/01 18:00:00",
                "2030-3-1 18:00",
                "2030-03-01T20:00:00+02:00",
                "2030-03-01 12:30 -0530",
                "2030-03-02T03:00+09",
                "2030-03-01 19:00 UTC+1",
                "2030-03-01 18:00:00 UTC",
                "01 Mar 2030 18:00:00.000",
                "1-MAR-2030 18:00",
                "March 1, 2030 6:00 PM",
                "Fri, 01 Mar 2030 18:00:00 GMT",
                "2030 MAR 01 18:00:00",
                "2462562.25",
                "JD 2462562.25",
                "MJD 62561.75",
                "28/02/2030 24:00 -1800",
                "2030-03-01\u00A018:00:00",
                "2030-03-01T18Z"
            })
    void everySpellingIsTheSameEpoch(String text) throws TextException {
        assertEquals("2030-03-01T18:00:00", Epoch.parse(text).toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2030-03-01|2030-03-01T00:00:00",
                "20300301|2030-03-01T00:00:00",
                "1 Mar 2030|2030-03-01T00:00:00",
                "2030 03 01|2030-03-01T00:00:00",
                "2030 03 11|2030-03-11T00:00:00",
                "2030 Mar 11|2030-03-11T00:00:00",
                "11 Oct 2030|2030-10-11T00:00:00",
                "11 August 2030|2030-08-11T00:00:00",
                "03/22/2030|2030-03-22T00:00:00",
                "22.03.2030 12:05 AM|2030-03-22T00:05:00",
                "2016-12-31T23:59:60.5Z|2016-12-31T23:59:60.5"
            })
    void aDateAloneIsMidnight(String text, String expected) throws TextException {
        assertEquals(expected, Epoch.parse(text).toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "03/04/2030|ambiguous", "03.04.2030 12:00|ambiguous", "30-03-01|two digits", "62561.5|MJD",
                "2030-02-30|exist", "2030-366T00:00|exist", "2030-03-01T25:00|exist", "2030-03-01T10:00:60|exist",
                "2030-03-01 12:00 TAI|time scale", "2030-03-01 12:00 CET|zone", "tomorrow|not a date"
            })
    void aDoubtfulDateNamesTheCause(String text, String cause) {
        String message =
                assertThrows(TextException.class, () -> Epoch.parse(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Property(seed = "1", tries = 2000)
    void anyTextIsADateThatReadsBackOrIsRefused(
            @ForAll @NumericChars @Chars({'-', ':', 'T', ' ', '.', '/', '+', 'Z'}) @StringLength(max = 12)
                    String tail) {
        try {
            Epoch epoch = Epoch.parse("2030-03-" + tail);
            assertEquals(epoch, Epoch.parse(epoch.toString()));
        } catch (TextException refused) {
            assertTrue(refused.getMessage().matches("(is|names) .*"), refused.getMessage());
        }
    }

    @Test
    void aLeapSecondIsOneSecondBeforeMidnight() throws TextException {
        var utc = Environment.builtIn().utc();
        Epoch leap = Epoch.parse("2016-12-31T23:59:60Z");
        assertEquals(1, Epoch.parse("2017-01-01").in(utc).durationFrom(leap.in(utc)));
        assertEquals(leap, Epoch.of(leap.in(utc), utc));
    }

    @Property(seed = "2")
    void aNumberReadsBackExactly(@ForAll long bits) throws TextException {
        double value = Double.isFinite(Double.longBitsToDouble(bits)) ? Double.longBitsToDouble(bits) : bits / 7.0;
        assertEquals(value + 0.0, Numbers.parse(Numbers.format(value)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,5|decimal comma", "42,164|thousands", "42 164|thousands", "1200 kg|without a unit", "1d|unit",
                "NaN|finite", "-Infinity|finite", "1e999|finite", "0x10|not a number", "' '|empty"
            })
    void aDoubtfulNumberNamesTheCause(String text, String cause) {
        String message =
                assertThrows(TextException.class, () -> Numbers.parse(text)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void theBytesDecideTheEncodingAndAreWrittenBack(String charset, boolean marked) throws TextException {
        String text = "<?xml version='1.0' encoding='UTF-8'?><a name='Étoile'/>";
        byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset));
        DecodedText decoded = DecodedText.of(bytes);
        assertEquals(text, decoded.text());
        assertEquals(charset.startsWith("windows"), decoded.guessed());
        assertArrayEquals(bytes, decoded.encode(text));
    }

    @Test
    void aWriteThatBreaksOffLeavesTheEarlierFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plan"), "earlier");
        IOException fault = assertThrows(
                IOException.class,
                () -> PendingFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals(file + " cannot be written: No space left on device.", fault.getMessage());
        try (PendingFile pending = PendingFile.write(file, out -> out.write('x'))) {
            assertEquals("earlier", Files.readString(file));
            pending.commit();
        }
        assertEquals("x", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }
}
