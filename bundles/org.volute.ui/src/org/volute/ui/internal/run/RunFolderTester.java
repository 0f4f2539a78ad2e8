package org.volute.ui.internal.run;

import org.eclipse.core.expressions.PropertyTester;
import org.volute.exchange.RunFolder;

/** Tells plugin.xml whether a folder of any name holds a result, as one written by the command line may. */
public final class RunFolderTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return Places.locate(receiver).filter(RunFolder::exists).isPresent();
    }
}
