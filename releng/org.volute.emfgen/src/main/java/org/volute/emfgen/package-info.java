/** Runs the EMF code generator as a step of the build. */
package org.volute.emfgen;
