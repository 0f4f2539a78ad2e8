package org.volute.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.volute.model.ScenarioDocument;

class SlotTextTest {
    private static final List<Slot> SLOTS = Stream.of(
                    "spacecraft", "initial.keplerian", "target.keplerian", "objective", "solver", "eclipse")
            .flatMap(key -> Slot.of(key).attributes().stream())
            .toList();

    private static ScenarioDocument parse(String text) {
        return ScenarioDocument.parse(text, "");
    }

    @Property(tries = 300, seed = "4")
    void nothingTypedInAFieldBreaksTheFileOrTouchesAnotherValue(
            @ForAll @IntRange(min = 0, max = 99) int index, @ForAll @StringLength(max = 8) String typed)
            throws IOException {
        Slot slot = SLOTS.get(index % SLOTS.size());
        String before = Files.readString(Path.of("missions/leo-disposal.volute"));
        String after = SlotText.write(parse(before), slot, typed);
        assertTrue(parse(after).isReadable(), after);
        assertTrue(after.contains("<!-- Teaches"));
        for (Slot other : SLOTS) {
            if (!other.equals(slot)) {
                assertEquals(SlotText.read(parse(before), other), SlotText.read(parse(after), other), other.key());
            }
        }
        assertEquals("", SlotText.read(parse(SlotText.write(parse(after), slot, "")), slot));
    }
}
