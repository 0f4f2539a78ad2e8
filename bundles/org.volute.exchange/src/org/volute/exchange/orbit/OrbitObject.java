package org.volute.exchange.orbit;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An object that a file has an orbit for. What the file does not give is empty.
 *
 * @param number the catalogue number, such as 44709
 * @param designator the international designator, such as 2019-073A, or another OBJECT_ID
 * @param name the name
 */
public record OrbitObject(String number, String designator, String name) {
    /** {@return what the file gives of the three, for a list} */
    public String label() {
        String label = Stream.of(number, designator, name)
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        return label.isEmpty() ? "an unnamed object" : label;
    }
}
