package org.volute.codegen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes terms as straight-line Java methods of one class, whose fields are the inputs. */
final class Emitter {
    /** HotSpot never compiles a method over 8000 bytes, so long ones are cut into parts of this many operations. */
    private static final int PART = 320;

    private final StringBuilder methods = new StringBuilder();
    /** Fields that carry values from one part to a later one. */
    private final Set<String> carriers = new TreeSet<>();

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
            if (outputs.get(i).isLeaf()) {
                line("out[at + " + i + "] = " + outputs.get(i).text + ";");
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

    private static String operand(Term term, Term user, Map<Term, Integer> partOf, Map<Term, String> carried) {
        if (term.isLeaf()) {
            return term.text;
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
                line("out[at + " + i + "] = t" + term.index + ";");
            }
        }
    }

    private void open(String name) {
        methods.append("    void ").append(name).append("(double[] out, int at) {\n");
    }

    private void line(String text) {
        methods.append("        ").append(text).append('\n');
    }

    /** {@return the source of the class} */
    String source(String packageName, String className, Set<String> inputs) {
        StringBuilder text = new StringBuilder("package " + packageName + ";\n\n");
        text.append("/** Generated from the equations in releng/org.volute.codegen. Do not edit. */\n");
        text.append("final class ").append(className).append(" {\n");
        inputs.forEach(name -> text.append("    double ").append(name).append(";\n"));
        carriers.forEach(name -> text.append("    private double ").append(name).append(";\n"));
        return text.append(methods).append("}\n").toString();
    }
}
