package org.volute.core;

/**
 * What one force did along a trajectory. Both figures are NaN if there is no trajectory, or it leaves the ellipses.
 *
 * @param key the name in result files: {@code gravityField}, {@code sun}, {@code moon}, {@code drag},
 *     {@code radiationPressure}, or the id of a contributed force. The field counts for what it adds to J2
 * @param label the name for people
 * @param netDeltaV the delta-v (m/s) that is equivalent to its net change of the orbit's size, shape and plane. It has no
 *     sign: the change may help the transfer or hinder it
 * @param grossDeltaV the integral over time of the size of its acceleration (m/s), most of which may cancel
 * @since 1.1
 */
public record ForceEffect(String key, String label, double netDeltaV, double grossDeltaV) {}
