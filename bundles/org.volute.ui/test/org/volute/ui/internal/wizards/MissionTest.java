package org.volute.ui.internal.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.volute.model.ScenarioDocument;

class MissionTest {
    @Test
    void everyMissionIsValidAndMatchesTheExampleOfItsName() throws Exception {
        int examples = 0;
        for (Mission mission : Mission.ALL) {
            Path file = Path.of("missions", mission.stem() + ".volute");
            assertEquals(List.of(), ScenarioDocument.read(file).findings(), mission.title());
            Path example = Path.of("../../examples").resolve(file.getFileName());
            if (Files.exists(example)) {
                assertEquals(Files.readString(example), Files.readString(file));
                examples++;
            }
        }
        assertEquals(Mission.ALL.size(), examples);
    }
}
