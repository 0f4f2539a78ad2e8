package org.volute.planner;

import java.util.Optional;
import org.volute.core.TransferResult;

/**
 * What a solve returns.
 *
 * @param result the outcome
 * @param warmStart the start for a nearby problem, present when the result is optimal
 */
public record Plan(TransferResult result, Optional<WarmStart> warmStart) {}
