/** Benchmarks of the dense kernels, in the solver's own package because those are private to it. */
package org.volute.solver.riccati.internal;
