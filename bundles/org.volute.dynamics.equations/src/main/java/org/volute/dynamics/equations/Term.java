package org.volute.dynamics.equations;

/** A node of an expression graph. Equal expressions are the same object, so shared work is emitted once. */
final class Term {
    /** What a node does. */
    enum Kind {
        CONSTANT,
        INPUT,
        SUM,
        DIFFERENCE,
        PRODUCT,
        RECIPROCAL,
        ROOT
    }

    final Graph graph;
    /** The place in the order of creation: operands always come before their users. */
    final int index;

    final Kind kind;
    /** The operands; unary nodes have the same one twice, and leaves have themselves. */
    final Term left;

    final Term right;
    /** The Java text of a leaf. */
    final String text;

    Term(Graph graph, int index, Kind kind, String text) {
        this.graph = graph;
        this.index = index;
        this.kind = kind;
        this.left = this;
        this.right = this;
        this.text = text;
    }

    Term(int index, Kind kind, Term left, Term right) {
        this.graph = left.graph;
        this.index = index;
        this.kind = kind;
        this.left = left;
        this.right = right;
        this.text = "";
    }

    boolean isLeaf() {
        return kind == Kind.CONSTANT || kind == Kind.INPUT;
    }

    boolean is(double value) {
        return kind == Kind.CONSTANT && value() == value;
    }

    private double value() {
        return Double.parseDouble(text);
    }

    private boolean bothConstant(Term other) {
        return kind == Kind.CONSTANT && other.kind == Kind.CONSTANT;
    }

    Term plus(Term other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        return bothConstant(other) ? graph.constant(value() + other.value()) : graph.commuting(Kind.SUM, this, other);
    }

    Term plus(double value) {
        return plus(graph.constant(value));
    }

    Term minus(Term other) {
        if (other.is(0)) {
            return this;
        }
        return is(0) || other.kind == Kind.CONSTANT
                ? plus(other.times(-1))
                : graph.operation(Kind.DIFFERENCE, this, other);
    }

    Term times(Term other) {
        if (is(0) || other.is(1)) {
            return this;
        }
        if (other.is(0) || is(1)) {
            return other;
        }
        return bothConstant(other)
                ? graph.constant(value() * other.value())
                : graph.commuting(Kind.PRODUCT, this, other);
    }

    Term times(double value) {
        return times(graph.constant(value));
    }

    Term over(Term other) {
        return times(other.reciprocal());
    }

    Term reciprocal() {
        return graph.operation(Kind.RECIPROCAL, this, this);
    }

    Term sqrt() {
        return graph.operation(Kind.ROOT, this, this);
    }

    Term squared() {
        return times(this);
    }

    /** {@return this to the power -3/2} */
    Term inverseCubedRoot() {
        return times(sqrt()).reciprocal();
    }

    /** {@return the square root, kept finite for an iterate that strays to a negative value} */
    Term guardedRoot() {
        return squared().plus(1e-14).sqrt().sqrt();
    }

    /** {@return 1 - this} */
    Term complement() {
        return graph.constant(1).minus(this);
    }
}
