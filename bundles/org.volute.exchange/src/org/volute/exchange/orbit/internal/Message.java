package org.volute.exchange.orbit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.volute.core.text.Words;

/** Gathers one CCSDS message, or one segment of an OEM, from either KVN or XML. */
final class Message {
    /** The kinds that are read. */
    static final Set<String> FORMATS = Set.of("OPM", "OMM", "OEM", "OCM");

    final Keywords head;

    private final List<Keywords> trajectories = new ArrayList<>();
    private final List<Keywords> manoeuvres = new ArrayList<>();

    /** Where keywords and rows go; nowhere, in a block that is ignored. */
    private Optional<Keywords> current;

    Message(String format, String source, int line) {
        head = new Keywords(format, source, line);
        current = Optional.of(head);
    }

    /** Starts a block, by its name in either notation. Other names change nothing. */
    void open(String block, int line) {
        boolean comprehensive = head.format.equals("OCM");
        switch (block.toUpperCase(Locale.ROOT)) {
            case "COV", "COVARIANCE", "COVARIANCEMATRIX" -> skip("covariance");
            case "OD" -> skip("the orbit determination");
            case "USER" -> skip("user-defined parameters");
            case "TRAJ" -> current = comprehensive ? add(trajectories, line) : current;
            case "MAN" -> {
                head.ignore("manoeuvres");
                current = comprehensive ? add(manoeuvres, line) : current;
            }
            case "META", "METADATA", "PHYS", "PERT" -> current = Optional.of(head);
            default -> {}
        }
    }

    /** Ends a block. */
    void close() {
        current = Optional.of(head);
    }

    private void skip(String what) {
        head.ignore(what);
        current = Optional.empty();
    }

    private Optional<Keywords> add(List<Keywords> blocks, int line) {
        Keywords block = new Keywords(head.format, head.source, line);
        blocks.add(block);
        return Optional.of(block);
    }

    /** Adds a keyword, which is open if the file ends in its value. */
    void put(String key, String text, String unit, int line, boolean open) {
        current.ifPresent(block -> {
            block.put(key, text, unit, line);
            if (open) {
                block.endIn(key);
            }
        });
    }

    /** Adds a line that has no keyword. */
    void add(Row row) {
        current.ifPresent(block -> {
            if (block != head || head.format.equals("OEM")) {
                block.add(row);
            } else {
                head.damage(row.line(), Words.quote(row.text()) + " is neither KEYWORD = value nor a COMMENT.");
            }
        });
    }

    /** {@return its entries, at least one} */
    List<Entry> entries() {
        if (head.format.equals("OCM") && trajectories.isEmpty()) {
            head.damage(head.line, "The OCM has no trajectory block (TRAJ), so it gives no orbit.");
            add(trajectories, head.line);
        }
        return switch (head.format) {
            case "OPM" -> List.of(new OpmEntry(head));
            case "OMM" -> List.of(new OmmEntry(head));
            case "OEM" -> List.of(new OemEntry(head));
            default ->
                trajectories.stream()
                        .<Entry>map(block -> new OcmEntry(head, block, manoeuvres))
                        .toList();
        };
    }
}
