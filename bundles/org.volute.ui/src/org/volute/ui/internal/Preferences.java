package org.volute.ui.internal;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.volute.planner.RunOptions;

/** The workspace's settings. They can be read from any thread. */
public final class Preferences {
    /** The key of the orekit-data folder; empty for the built-in data. */
    public static final String OREKIT_DATA = "orekitData";

    /** The key of the number of threads; 0 for all cores. */
    public static final String THREADS = "threads";

    /** The key of whether a solve brings the result views forward. */
    public static final String SHOW_VIEWS = "showViews";

    private Preferences() {}

    /** {@return the store, with its defaults} */
    public static IPreferenceStore store() {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.PLUGIN);
        store.setDefault(SHOW_VIEWS, true);
        return store;
    }

    /** {@return a fresh start on the chosen number of threads} */
    public static RunOptions runOptions() {
        int threads = store().getInt(THREADS);
        return threads > 0 ? RunOptions.defaults().withThreads(threads) : RunOptions.defaults();
    }
}
