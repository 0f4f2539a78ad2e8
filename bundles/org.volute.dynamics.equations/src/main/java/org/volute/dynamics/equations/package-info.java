/**
 * The physics of the dynamics bundle, written once. Start at {@code Motion}. The build differentiates it symbolically, and
 * writes the bundle's kernels.
 */
package org.volute.dynamics.equations;
