package org.volute.collocation.internal.search;

final class Knob {
    static double get(String name, double value) {
        String s = System.getProperty(name);
        return s == null ? value : Double.parseDouble(s);
    }
}
