package org.volute.ui.internal;

/** The names under which plugin.xml declares Volute's contributions. */
public final class Ids {
    /** The bundle. */
    public static final String PLUGIN = "org.volute.ui";

    /** Our own product. */
    public static final String PRODUCT = PLUGIN + ".product";

    /** The scenario editor. */
    public static final String EDITOR = PLUGIN + ".editor";

    /** The wizard for a new scenario. */
    public static final String NEW_WIZARD = PLUGIN + ".newScenario";

    /** The perspective. */
    public static final String PERSPECTIVE = PLUGIN + ".perspective";

    /** The view of the path in space. */
    public static final String TRAJECTORY = PLUGIN + ".trajectory";

    /** The view of the charts against time. */
    public static final String HISTORIES = PLUGIN + ".histories";

    /** The view of the solver's progress. */
    public static final String CONVERGENCE = PLUGIN + ".convergence";

    /** The view of the key figures. */
    public static final String SUMMARY = PLUGIN + ".summary";

    /** The command that solves. */
    public static final String SOLVE = PLUGIN + ".solve";

    /** The command that flies the guidance law alone. */
    public static final String GUESS = PLUGIN + ".guess";

    /** The type of a scenario's problem markers. */
    public static final String MARKER = PLUGIN + ".problem";

    /** The family of every job of Volute's. */
    public static final String JOBS = PLUGIN + ".jobs";

    /** The extension of scenario files. */
    public static final String EXTENSION = "volute";

    /** The key of the widget data by which tests and scripts find a control. */
    public static final String WIDGET = PLUGIN + ".widget";

    private Ids() {}
}
