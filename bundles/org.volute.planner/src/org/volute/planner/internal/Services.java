package org.volute.planner.internal;

import org.volute.collocation.Collocation;
import org.volute.dynamics.Dynamics;
import org.volute.guidance.Guidance;
import org.volute.verification.Verifier;

/** The services that a run uses, apart from the solver. */
record Services(Dynamics dynamics, Guidance guidance, Collocation collocation, Verifier verifier) {}
