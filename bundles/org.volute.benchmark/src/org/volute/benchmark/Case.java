package org.volute.benchmark;

import java.nio.file.Path;
import org.volute.core.TransferProblem;

/**
 * A scenario to time.
 *
 * @param name the file's name without its extension
 * @param file the scenario file
 * @param problem what the file says
 */
public record Case(String name, Path file, TransferProblem problem) {}
