package org.volute.exchange.export;

import java.nio.file.Path;
import java.util.List;

/**
 * What an export wrote.
 *
 * @param files the files
 * @param notes how closely they follow the plan, and what to mind in the other tool; one sentence each
 */
public record Exported(List<Path> files, List<String> notes) {
    /** Copies the lists. */
    public Exported {
        files = List.copyOf(files);
        notes = List.copyOf(notes);
    }
}
