package org.volute.dynamics.equations;

import java.util.Map;
import java.util.Set;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes the dynamics bundle's value and derivative kernels. */
public final class Generate {
    private static final String PACKAGE = "org.volute.dynamics.internal";

    private Generate() {}

    /** Takes one argument: the root folder of the generated sources. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0], PACKAGE.split("\\.")));
        Motion motion = new Motion();
        Emitter kernels = kernels(motion);
        Perturbations perturbations = new Perturbations(motion);
        for (Map.Entry<String, Vector> force : perturbations.all().entrySet()) {
            Emitter emitter = perturbation(motion, force.getValue());
            Term argument = perturbations.arguments.get(force.getKey());
            if (argument != null) {
                emitter.method("argument", List.of(argument));
            }
            String name = force.getKey() + "Kernels";
 emitter.member(name + "(Kernels point) { super(point); }");
            Files.writeString(folder.resolve(name + ".java"), emitter.source(PACKAGE, "abstract class " + name + " extends Perturbation", Set.of()));
        }
        // This class holds the inputs of all.
        Files.writeString(folder.resolve("Kernels.java"), kernels.source(PACKAGE, "final class Kernels", motion.graph.inputs()));
    }

    private static Emitter perturbation(Motion motion, Vector acceleration) {
        Graph graph = motion.graph;
        Emitter emitter = new Emitter("point.", true);
        List<Term> rates = motion.gauss(acceleration.times(motion.slow));
        emitter.method("acceleration", acceleration.terms());
        emitter.method("rates", rates);
        List<Term> columns = new ArrayList<>(rates);
        columns.addAll(List.of(graph.constant(0), graph.constant(0))); // no mass flows, and no time passes
        emitter.method("jacobian", jacobian(motion, columns));
        emitter.method("hessian", hessian(graph, graph.gradient(weighted(graph, rates), motion.variables), motion.variables));
        return emitter;
    }

    private static List<Term> jacobian(Motion motion, List<Term> rates) {
        List<Term> jacobian = new ArrayList<>();
        motion.variables.forEach(by -> rates.forEach(rate -> jacobian.add(motion.graph.derivative(rate, by))));
        return jacobian;
    }

    private static Emitter kernels(Motion motion) {
        Graph graph = motion.graph;
        Emitter emitter = new Emitter("", false);
        List<Term> rates = motion.rates();
        emitter.method("rates", rates);
        emitter.method("timeRate", List.of(motion.kappaT));
        emitter.method("jacobian", jacobian(motion, rates));

        // The Hessian of the weighted rates, then their derivative by the throttle, which the shadow's chain rule
        // needs.
        List<Term> gradient = graph.gradient(weighted(graph, rates), motion.variables);
        List<Term> hessian = hessian(graph, gradient, motion.variables);
        hessian.add(gradient.get(motion.variables.indexOf(motion.eta)));
        emitter.method("hessian", hessian);

        Term gain = weighted(graph, motion.gauss(motion.q)).times(motion.fullThrust.over(motion.kappaT));
        emitter.method("primer", graph.gradient(gain, List.of(motion.q.x(), motion.q.y(), motion.q.z())));

        Term shadow = Shadow.halfDepthTangent(motion);
        emitter.method("shadow", List.of(shadow));
        List<Term> slopes = graph.gradient(shadow, motion.state);
        List<Term> firstOrder = new ArrayList<>(List.of(shadow));
        firstOrder.addAll(slopes);
        emitter.method("shadowGradient", firstOrder);
        List<Term> secondOrder = new ArrayList<>(firstOrder);
        secondOrder.addAll(hessian(graph, slopes, motion.state));
        emitter.method("shadowHessian", secondOrder);

        emitter.method("zonals", motion.zonals().terms());
 return emitter;
    }

    private static Term weighted(Graph graph, List<Term> terms) {
        Term sum = graph.constant(0);
        for (int i = 0; i < terms.size(); i++) {
            sum = sum.plus(graph.input("weight" + i).times(terms.get(i)));
        }
        return sum;
    }

    /** {@return the whole symmetric matrix, with each pair worked out once, by the later variable: the cheaper way} */
    private static List<Term> hessian(Graph graph, List<Term> gradient, List<Term> variables) {
        List<Term> matrix = new ArrayList<>();
        for (int row = 0; row < variables.size(); row++) {
            for (int column = 0; column < variables.size(); column++) {
                matrix.add(graph.derivative(gradient.get(Math.max(row, column)), variables.get(Math.min(row, column))));
            }
        }
        return matrix;
    }
}
