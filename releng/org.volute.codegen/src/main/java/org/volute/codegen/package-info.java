/** Generates the value and derivative kernels of the dynamics from equations that are written once. */
package org.volute.codegen;
