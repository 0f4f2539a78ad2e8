package org.volute.solver.riccati.internal;

final class Knob {
    static double get(String name, double value) {
        String s = System.getProperty(name);
        return s == null ? value : Double.parseDouble(s);
    }
}
