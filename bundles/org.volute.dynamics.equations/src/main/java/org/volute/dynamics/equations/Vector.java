package org.volute.dynamics.equations;

import java.util.List;

/** Three terms, in whichever axes the user of the vector names. */
record Vector(Term x, Term y, Term z) {
    Vector plus(Vector other) {
        return new Vector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    Vector times(Term factor) {
        return new Vector(x.times(factor), y.times(factor), z.times(factor));
    }

    Term dot(Vector other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    Vector minus(Vector other) {
        return new Vector(x.minus(other.x), y.minus(other.y), z.minus(other.z));
    }

    List<Term> terms() {
        return List.of(x, y, z);
    }
}
