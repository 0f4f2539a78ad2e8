package org.volute.dynamics.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.volute.dynamics.equations.Term.Kind;

/** Owns the terms of one set of equations, and differentiates them symbolically. */
final class Graph {
    private record Key(Kind kind, Object left, Object right) {}

    private record Slope(Term of, Term by) {}

    private final List<Term> terms = new ArrayList<>();
    private final Map<Key, Term> known = new HashMap<>();
    private final Map<Slope, Term> slopes = new HashMap<>();
    private final Map<Term, Term> arguments = new HashMap<>();
    private final Set<String> inputs = new LinkedHashSet<>();

    Term constant(double value) {
        return leaf(Kind.CONSTANT, Double.toString(value + 0.0)); // adding zero turns -0.0 into 0.0
    }

    /** {@return a quantity that the generated class holds in a field of this name} */
    Term input(String name) {
        inputs.add(name);
        return leaf(Kind.INPUT, name);
    }

    Set<String> inputs() {
        return inputs;
    }

    /**
     * {@return a function of any term, such as a table} The caller of a kernel gives its value, and its first and second
     * derivatives, in the inputs {@code name}, {@code nameSlope} and {@code nameBend}.
     */
    Term function(String name, Term argument) {
        Term value = input(name);
        Term slope = input(name + "Slope");
        declareSlope(value, argument, slope);
        declareSlope(slope, argument, input(name + "Bend"));
        return value;
    }

    /** {@return three such functions, {@code nameX} to {@code nameZ}} */
    Vector functions(String name, Term argument) {
        return new Vector(function(name + "X", argument), function(name + "Y", argument), function(name + "Z", argument));
    }

    /** Declares that an input is a function of a term, with the given derivative. */
    void declareSlope(Term of, Term by, Term slope) {
        arguments.put(of, by);
        slopes.put(new Slope(of, by), slope);
    }

    Term operation(Kind kind, Term left, Term right) {
        return intern(new Key(kind, left, right), index -> new Term(index, kind, left, right));
    }

    Term commuting(Kind kind, Term a, Term b) {
        return a.index < b.index ? operation(kind, a, b) : operation(kind, b, a);
    }

    private Term leaf(Kind kind, String text) {
        return intern(new Key(kind, text, text), index -> new Term(this, index, kind, text));
    }

    private Term intern(Key key, IntFunction<Term> maker) {
        return known.computeIfAbsent(key, absent -> {
            Term term = maker.apply(terms.size());
            terms.add(term);
            return term;
        });
    }

    /** {@return the derivative by one input, in forward mode} */
    Term derivative(Term of, Term by) {
        Slope key = new Slope(of, by);
        Term slope = slopes.get(key);
        if (slope == null) {
            slope = switch (of.kind) {
                case CONSTANT, INPUT -> leafSlope(of, by);
                case SUM -> derivative(of.left, by).plus(derivative(of.right, by));
                case DIFFERENCE -> derivative(of.left, by).minus(derivative(of.right, by));
                case PRODUCT -> derivative(of.left, by).times(of.right).plus(of.left.times(derivative(of.right, by)));
                case RECIPROCAL, ROOT -> outerSlope(of).times(derivative(of.left, by));
            };
            slopes.put(key, slope);
        }
        return slope;
    }

    private Term leafSlope(Term leaf, Term by) {
        Term argument = arguments.get(leaf);
        return argument == null ? constant(leaf == by ? 1 : 0) : derivative(leaf, argument).times(derivative(argument, by));
    }

    /** {@return the derivatives of a scalar by several inputs, in reverse mode, which shares their work} */
    List<Term> gradient(Term of, List<Term> by) {
        Map<Term, Term> adjoints = new HashMap<>(Map.of(of, constant(1)));
        List<Term> gradient =
                new ArrayList<>(by.stream().map(any -> constant(0)).toList());
        for (int index = of.index; index >= 0; index--) {
            Term term = terms.get(index);
            Term adjoint = adjoints.get(term);
            if (adjoint != null && term.isLeaf()) {
                for (int i = 0; i < by.size(); i++) {
                    gradient.set(i, gradient.get(i).plus(adjoint.times(derivative(term, by.get(i)))));
                }
            } else if (adjoint != null) {
                passBack(term, adjoint, adjoints);
            }
        }
        return gradient;
    }

    private void passBack(Term term, Term adjoint, Map<Term, Term> adjoints) {
        switch (term.kind) {
            case SUM -> {
                adjoints.merge(term.left, adjoint, Term::plus);
                adjoints.merge(term.right, adjoint, Term::plus);
            }
            case DIFFERENCE -> {
                adjoints.merge(term.left, adjoint, Term::plus);
                adjoints.put(
                        term.right,
                        adjoints.getOrDefault(term.right, constant(0)).minus(adjoint));
            }
            case PRODUCT -> {
                adjoints.merge(term.left, adjoint.times(term.right), Term::plus);
                adjoints.merge(term.right, adjoint.times(term.left), Term::plus);
            }
            default -> adjoints.merge(term.left, adjoint.times(outerSlope(term)), Term::plus);
        }
    }

    private static Term outerSlope(Term unary) {
        return unary.kind == Kind.ROOT
                ? unary.reciprocal().times(0.5)
                : unary.squared().times(-1);
    }
}
