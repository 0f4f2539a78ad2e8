package org.volute.solver.ipopt.internal;

import com.sun.jna.Pointer;
import java.util.List;

/** Sets Ipopt's options. Those that are there for speed were chosen on the meshes of the examples. */
final class Options {
    /** As good as none: a start is to stay where it is, and keep its multipliers. */
    private static final double PUSH = 1e-12;

    private final IpoptLibrary library;
    private final Pointer problem;

    Options(IpoptLibrary library, Pointer problem) {
        this.library = library;
        this.problem = problem;
    }

    /** Ipopt prints nothing, reads no ipopt.opt from the current folder, and leaves it to the {@link Monitor} to stop. */
    void quiet(int maxIterations) {
        set("print_level", 0);
        set("sb", "yes");
        set("option_file_name", "");
        set("max_iter", maxIterations);
        set("tol", 1e-16);
        set("acceptable_iter", 0);
    }

    /** Ipopt's own barrier follows the iterates, and the throttles never touch their bounds. */
    void barrier(double first, double least) {
        set("mu_strategy", "adaptive");
        set("mu_oracle", "loqo");
        set("mu_init", first);
        set("mu_min", least);
        set("bound_relax_factor", 0.0);
    }

    void linearAlgebra() {
        set("nlp_scaling_method", "user-scaling");
        // The ordering for quasi-dense rows, as θ appears in every equation.
        set("mumps_pivot_order", 6);
        set("mumps_permuting_scaling", 0);
        set("mumps_mem_percent", 100);
        set("min_refinement_steps", 0);
    }

    /** The multipliers are Ipopt's least-squares estimate, however large. */
    void coldStart() {
        set("constr_mult_init_max", 1e20);
        set("bound_mult_init_method", "mu-based");
        set("bound_push", 1e-8);
        set("bound_frac", 1e-8);
    }

    void warmStart() {
        set("warm_start_init_point", "yes");
        set("warm_start_mult_init_max", 1e20);
        for (String push :
                List.of("bound_push", "bound_frac", "slack_bound_push", "slack_bound_frac", "mult_bound_push")) {
            set("warm_start_" + push, PUSH);
        }
    }

    private void set(String name, String value) {
        check(name, library.AddIpoptStrOption(problem, name, value));
    }

    private void set(String name, double value) {
        check(name, library.AddIpoptNumOption(problem, name, value));
    }

    private void set(String name, int value) {
        check(name, library.AddIpoptIntOption(problem, name, value));
    }

    private static void check(String name, byte accepted) {
        if (accepted == 0) {
            throw new IllegalStateException(
                    "Ipopt refuses the option " + name + ". Volute needs Ipopt 3.11 or newer, built with MUMPS.");
        }
    }
}
