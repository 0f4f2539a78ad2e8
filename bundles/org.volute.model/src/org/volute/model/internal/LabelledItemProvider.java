package org.volute.model.internal;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.volute.model.Field;
import org.volute.model.scenario.ScenarioPackage;

/** The base of the generated item providers. It gives them the model's own labels, units and documentation. */
@NonNullByDefault({})
public class LabelledItemProvider extends ItemProviderAdapter {
    /** Makes a provider for the factory. */
    public LabelledItemProvider(AdapterFactory factory) {
        super(factory);
    }

    @Override
    public String getString(String key) {
        EClassifier type = ScenarioPackage.eINSTANCE.getEClassifier(key.replaceFirst("^_UI_(.*)_type$", "$1"));
        if (type != null) {
            return Annotations.label(type);
        }
        // The generated names and descriptions of features are replaced below, so they need no look-up.
        return key.endsWith("_feature") ? key : super.getString(key);
    }

    @Override
    public String getString(String key, String first, String second) {
        return key.equals("_UI_PropertyDescriptor_description") ? key : super.getString(key, first, second);
    }

    @Override
    protected ItemPropertyDescriptor createItemPropertyDescriptor(
            AdapterFactory factory,
            ResourceLocator locator,
            String generatedName,
            String generatedDescription,
            EStructuralFeature feature,
            boolean settable,
            boolean multiLine,
            boolean sortChoices,
            Object image,
            String category,
            String[] filterFlags) {
        String unit = Annotations.detail(feature, "unit")
                .map(symbol -> " (" + symbol + ")")
                .orElse("");
        return new ItemPropertyDescriptor(
                factory,
                locator,
                Annotations.label(feature) + unit,
                Annotations.documentation(feature),
                feature,
                settable,
                multiLine,
                sortChoices,
                image,
                category,
                filterFlags) {
            @Override
            public boolean canSetProperty(Object object) {
                return super.canSetProperty(object)
                        && (!(feature instanceof EAttribute attribute)
                                || new Field(attribute).appliesTo((EObject) object));
            }
        };
    }
}
