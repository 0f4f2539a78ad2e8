package org.volute.ui.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.PlatformUI;

/** The pictures in the bundle's icons folder. */
public enum Icon {
    /** The corner of a wizard. */
    BANNER,
    /** Two results side by side. */
    COMPARE,
    /** One value of a scenario. */
    FIELD,
    /** Show everything. */
    FIT,
    /** The guidance law alone. */
    GUESS,
    /** Solve on every change. */
    LIVE,
    /** A check that passed. */
    PASSED,
    /** Save a picture. */
    PICTURE,
    /** The planar projections. */
    PROJECTIONS,
    /** A run folder. */
    RESULT,
    /** A scenario file. */
    SCENARIO,
    /** A group of values. */
    SECTION,
    /** Solve. */
    SOLVE,
    /** Cancel. */
    STOP,
    /** A page of figures. */
    SUMMARY;

    /** {@return the picture, for an action or a wizard} */
    public ImageDescriptor descriptor() {
        return ResourceLocator.imageDescriptorFromBundle(
                        Icon.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".png")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    /** {@return the picture, which lives as long as the display} */
    public Image image() {
        return JFaceResources.getResources().get(descriptor());
    }

    /** {@return one of the workbench's own pictures, named by a constant of {@code ISharedImages}} */
    public static Image shared(String name) {
        return PlatformUI.getWorkbench().getSharedImages().getImage(name);
    }
}
