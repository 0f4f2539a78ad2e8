package org.volute.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.volute.model.scenario.ScenarioPackage;
import org.volute.model.scenario.ScenarioPackage.Literals;

class ReferenceTest {
    private static final Path PAGE = Path.of("../../docs/scenario.md");

    @Test
    void theReferenceHasEveryAttributeAsTheModelDescribesIt() throws IOException {
        String page = Files.readString(PAGE);
        for (var classifier : ScenarioPackage.eINSTANCE.getEClassifiers()) {
            for (EAttribute attribute :
                    classifier instanceof EClass type ? type.getEAttributes() : List.<EAttribute>of()) {
                Field field = new Field(attribute);
                EClass owner = attribute.getEContainingClass();
                String absent =
                        field.whenAbsent(EcoreUtil.create(owner.isAbstract() ? Literals.INITIAL_ELEMENT : owner));
                String row = String.join(
                        " | ",
                        "`" + attribute.getName() + "`",
                        field.unit(),
                        field.range(),
                        absent,
                        field.documentation());
                assertTrue(page.contains(row), "docs/scenario.md lacks: " + row);
            }
        }
    }

    @Test
    void itsExamplesAreValid() throws IOException {
        String[] blocks = Files.readString(PAGE).split("```(xml)?");
        String text = blocks[1].replace("</scenario>", blocks[3] + "</scenario>");
        assertEquals(List.of(), Samples.messages(ScenarioDocument.parse(text, "")));
    }
}
