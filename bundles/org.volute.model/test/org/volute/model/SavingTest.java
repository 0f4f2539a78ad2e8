package org.volute.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.junit.jupiter.api.Test;
import org.volute.model.scenario.InitialElement;
import org.volute.model.scenario.Scenario;
import org.volute.model.scenario.provider.ScenarioItemProviderAdapterFactory;

class SavingTest {
    @Test
    void anEditChangesOnlyItsOwnValueAndUndoingItRestoresTheText() {
        ScenarioDocument document = Samples.document();
        document.scenario().getSpacecraft().setThrustN(0.45);
        assertEquals(Samples.TEXT.replace("'0.3'", "'0.45'"), document.text());
        document.scenario().getSpacecraft().setThrustN(0.3);
        assertEquals(Samples.TEXT, document.text());
    }

    @Test
    void aDefaultThatIsSetIsWrittenAndAnUnsetValueIsNot() {
        ScenarioDocument document = Samples.document();
        document.scenario().getCentralBody().setJ4(0);
        document.scenario().getTarget().getKeplerian().unsetIDeg();
        document.scenario().setLimits(null);
        assertEquals(
                Samples.TEXT
                        .replace("j3=\"-2.5e-6\"", "j3=\"-2.5e-6\" j4=\"0\"")
                        .replace(" iDeg=\"0\"", "")
                        .replace("  <limits minAltitudeKm=\"150\"/>\n", ""),
                document.text());
    }

    @Test
    void theOtherSetOfElementsTakesTheSamePlace() {
        ScenarioDocument document = Samples.document();
        InitialElement initial = document.scenario().getInitial();
        initial.setKeplerian(Orbits.toKeplerian(initial).orElseThrow());
        initial.setEquinoctial(null);
        assertTrue(document.text().contains("    <!-- inside -->\n    <keplerian aKm=\"24363.9"), document.text());
        assertEquals(Samples.TEXT.lines().count(), document.text().lines().count());
    }

    @Test
    void whatCouldNotBeReadSurvivesASaveUntilItIsReplaced() {
        ScenarioDocument document = Samples.changed("ispS=\"1800\"", "ispS=\"1800,5\" colour=\"red\"");
        document.scenario().getSpacecraft().setMassKg(1000);
        assertTrue(document.text().contains("ispS=\"1800,5\" colour=\"red\""));
        assertEquals(2, document.findings().size());
        document.scenario().getSpacecraft().setIspS(1800.5);
        assertTrue(document.text().contains("ispS=\"1800.5\" colour=\"red\""));
        assertEquals(1, document.findings().size());
    }

    @Test
    void aBrokenFileIsNeverRewritten() {
        ScenarioDocument document = Samples.changed("</initial>", "");
        document.scenario().setName("other");
        assertFalse(document.isReadable());
        assertEquals(Samples.TEXT.replace("</initial>", ""), document.text());
    }

    @Test
    void aNameSurvivesAnEncodingThatLacksItsLetters() throws ScenarioException {
        byte[] latin = Samples.TEXT.replace("UTF-8", "ISO-8859-1").getBytes(StandardCharsets.ISO_8859_1);
        ScenarioDocument document = ScenarioDocument.read(latin, "a");
        document.scenario().setName("é 卫星 🛰");
        ScenarioDocument saved = ScenarioDocument.read(document.bytes(), "a");
        assertEquals("é 卫星 🛰", saved.scenario().getName());
        assertEquals(List.of(), saved.findings());
    }

    @Test
    void otherEmfToolsLoadSaveAndLabelIt() throws IOException {
        Resource resource = new ScenarioResourceFactory().createResource(URI.createURI("a.volute"));
        resource.load(new ByteArrayInputStream(Samples.TEXT.getBytes(StandardCharsets.UTF_8)), Map.of());
        EObject craft = ((Scenario) resource.getContents().get(0)).getSpacecraft();
        var source =
                (IItemPropertySource) new ScenarioItemProviderAdapterFactory().adapt(craft, IItemPropertySource.class);
        var mass = source.getPropertyDescriptors(craft).get(0);
        assertEquals("Mass (kg)", mass.getDisplayName(craft));
        mass.setPropertyValue(craft, 999.0);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        resource.save(out, Map.of());
        assertEquals(Samples.TEXT.replace("1200.00", "999"), out.toString(StandardCharsets.UTF_8));
    }

    @Property(seed = "4", tries = 300)
    void anyEditsReadBackTheSameAndKeepEveryComment(@ForAll long seed, @ForAll boolean windows) {
        Random random = new Random(seed);
        ScenarioDocument document = ScenarioDocument.parse(Samples.TEXT.replace("\n", windows ? "\r\n" : "\n"), "a");
        for (int round = 0; round < 3; round++) {
            for (int i = 0; i < 8; i++) {
                edit(document.scenario(), random);
            }
            Scenario edited = document.scenario();
            document = ScenarioDocument.parse(document.text(), "a");
            assertTrue(EcoreUtil.equals(edited, document.scenario()), document.text());
            assertTrue(EcoreUtil.equals(edited, ScenarioDocument.of(edited, "").scenario()));
        }
        for (String comment : List.of("before", "beside", "inside", "after")) {
            assertTrue(document.text().contains("<!-- " + comment + " -->"), document.text());
        }
        assertEquals(windows, !document.text().replace("\r\n", "").contains("\n"));
    }

    private static void edit(Scenario scenario, Random random) {
        List<EObject> objects = new ArrayList<>(List.of(scenario));
        scenario.eAllContents().forEachRemaining(objects::add);
        EObject object = objects.get(random.nextInt(objects.size()));
        List<EStructuralFeature> features = object.eClass().getEAllStructuralFeatures();
        EStructuralFeature feature = features.get(random.nextInt(features.size()));
        if (random.nextInt(3) == 0) {
            object.eUnset(feature);
        } else if (feature instanceof EReference child) {
            EObject made = EcoreUtil.create(child.getEReferenceType());
            object.eSet(child, child.isMany() ? List.of(made, EcoreUtil.copy(made)) : made);
        } else if (new Field((EAttribute) feature).isNumber()) {
            object.eSet(feature, random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15));
        } else if (feature.getEType().getInstanceClass() == String.class) {
            object.eSet(feature, "a\"<&>'\t\n\u00A0é" + random.nextInt());
        } else {
            object.eSet(feature, feature.getDefaultValue());
        }
    }
}
