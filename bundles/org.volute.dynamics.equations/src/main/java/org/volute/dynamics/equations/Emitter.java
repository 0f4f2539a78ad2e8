package org.volute.dynamics.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes terms as straight-line Java methods of one class. */
final class Emitter {
    /** HotSpot never compiles a method over 8000 bytes, so long ones are cut into parts of this many operations. */
    private static final int PART = 320;

    private final StringBuilder methods = new StringBuilder();
    /** Fields that carry values from one part to a later one. */
    private final Set<String> carriers = new TreeSet<>();

    private final String inputPrefix;
    private final boolean adds;

    /**
     * Starts a class.
     *
     * @param inputPrefix what stands before the name of an input
     * @param adds whether the methods add their outputs to what is there
     */
    Emitter(String inputPrefix, boolean adds) {
        this.inputPrefix = inputPrefix;
        this.adds = adds;
    }

    /** Adds {@code void name(double[] out, int at)}, which stores the outputs from {@code out[at]} on. */
    void method(String name, List<Term> outputs) {
        Set<Term> needed = new LinkedHashSet<>();
        outputs.forEach(output -> collect(output, needed));
        List<Term> order = new ArrayList<>(needed);
        int parts = (order.size() + PART - 1) / PART;
        Map<Term, Integer> partOf = new HashMap<>();
        order.forEach(term -> partOf.put(term, partOf.size() * parts / order.size()));
        Map<Term, String> carried = carriedTerms(order, partOf);
        carriers.addAll(carried.values());

        methods.append("\n    /** ").append(order.size()).append(" operations. */\n");
        open(name);
        for (int part = 0; part < parts; part++) {
            line(name + part + "(out, at);");
        }
        for (int i = 0; i < outputs.size(); i++) {
            if (outputs.get(i).isLeaf() && !(adds && outputs.get(i).is(0))) {
store(i, leaf(outputs.get(i)));
            }
        }
        int part = -1;
        for (Term term : order) {
            if (partOf.getOrDefault(term, part) > part) {
                methods.append("    }\n\n");
                open(name + ++part);
            }
            String left = operand(term.left, term, partOf, carried);
            String right = operand(term.right, term, partOf, carried);
            statement(term, left, right, carried, outputs);
        }
        methods.append("    }\n");
    }

    /** Adds a member as it is written. */
    void member(String text) {
        methods.append("\n    ").append(text).append('\n');
    }

    private static void collect(Term term, Set<Term> needed) {
        if (!term.isLeaf() && !needed.contains(term)) {
            collect(term.left, needed);
            collect(term.right, needed);
            needed.add(term);
        }
    }

    private static Map<Term, String> carriedTerms(List<Term> order, Map<Term, Integer> partOf) {
        Map<Term, String> carried = new HashMap<>();
        for (Term term : order) {
            for (Term operand : List.of(term.left, term.right)) {
                if (!operand.isLeaf() && !samePart(operand, term, partOf)) {
                    carried.putIfAbsent(operand, "carry" + carried.size());
                }
            }
        }
        return carried;
    }

    private static boolean samePart(Term a, Term b, Map<Term, Integer> partOf) {
        return partOf.getOrDefault(a, -1).equals(partOf.get(b));
    }

    private String operand(Term term, Term user, Map<Term, Integer> partOf, Map<Term, String> carried) {
        if (term.isLeaf()) {
return leaf(term);
        }
        return samePart(term, user, partOf) ? "t" + term.index : carried.getOrDefault(term, "");
    }

    private void statement(Term term, String left, String right, Map<Term, String> carried, List<Term> outputs) {
        String value =
                switch (term.kind) {
                    case SUM -> left + " + " + right;
                    case DIFFERENCE -> left + " - " + right;
                    case PRODUCT -> left + " * " + right;
                    case RECIPROCAL -> "1 / " + left;
                    case ROOT -> "Math.sqrt(" + left + ")";
                    case CONSTANT, INPUT -> term.text;
                };
        line("double t" + term.index + " = " + value + ";");
        if (carried.containsKey(term)) {
            line(carried.get(term) + " = t" + term.index + ";");
        }
        for (int i = 0; i < outputs.size(); i++) {
            if (outputs.get(i) == term) {
                store(i, "t" + term.index);
            }
        }
    }

    private String leaf(Term term) {
        return term.kind == Term.Kind.INPUT ? inputPrefix + term.text : term.text;
    }

    private void store(int index, String value) {
        line("out[at + " + index + (adds ? "] += " : "] = ") + value + ";");
    }

    private void open(String name) {
        methods.append("    void ").append(name).append("(double[] out, int at) {\n");
    }

    private void line(String text) {
        methods.append("        ").append(text).append('\n');
    }

    /** {@return the source of a class, given what stands before its brace, and the inputs that are its own fields} */
    String source(String packageName, String declaration, Set<String> inputs) {
        StringBuilder text = new StringBuilder("package " + packageName + ";\n\n");
        text.append("/** Generated from the equations in bundles/org.volute.dynamics.equations. Do not edit. */\n");
        text.append(declaration).append(" {\n");
        inputs.forEach(name -> text.append("    double ").append(name).append(";\n"));
        carriers.forEach(name -> text.append("    private double ").append(name).append(";\n"));
        return text.append(methods).append("}\n").toString();
    }
}
