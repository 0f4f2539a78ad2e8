/** Benchmarks of the derivatives. */
package org.volute.kernels;
