package org.volute.model;

import java.util.List;
import java.util.stream.Collectors;

/** A scenario that cannot be used. The message is for the user, with one line for each error. */
public final class ScenarioException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Makes one with a whole message. */
    public ScenarioException(String message) {
        super(message);
    }

    /** Throws if any of the findings is an error. The file's name may be empty. */
    static void requireNoError(String file, List<Finding> findings) throws ScenarioException {
        String errors = findings.stream()
                .filter(Finding::isError)
                .map(finding -> finding.format(file))
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) {
            throw new ScenarioException(errors);
        }
    }
}
