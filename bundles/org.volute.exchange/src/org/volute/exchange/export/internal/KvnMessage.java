package org.volute.exchange.export.internal;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.orekit.files.ccsds.utils.generation.Generator;
import org.orekit.files.ccsds.utils.generation.KvnGenerator;

/**
 * What all CCSDS messages share, as KVN. Their rows are streamed through Orekit's generator, since its message classes
 * would hold millions of them in memory.
 */
abstract class KvnMessage {
    private static final int KEY_WIDTH = 20;

    final Job job;
    final Generator out;

    KvnMessage(Job job, Writer text) {
        this.job = job;
        this.out = new KvnGenerator(text, KEY_WIDTH, "export", 0, 0);
    }

    final void header(String message, int version) throws IOException {
        out.startMessage(message, "CCSDS_" + message + "_VERS", version);
        comment(job.banner());
        entry(
                "CREATION_DATE",
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replace("Z", ""));
        entry("ORIGINATOR", "VOLUTE");
    }

    final void objectName() throws IOException {
        entry("OBJECT_NAME", job.objectName().orElse(Spelling.name(job.problem.name())));
    }

    /** Names the object and the centre, as an ephemeris of states or of attitudes does. */
    final void objectAndCentre() throws IOException {
        objectName();
        entry("OBJECT_ID", job.objectId().orElse("UNKNOWN"));
        entry("CENTER_NAME", "EARTH");
    }

    /** {@return the UTC so many microseconds after the scenario's epoch} */
    final String dateAt(long micros) {
        return Spelling.iso(job.utc(1000 * micros));
    }

    final void section(String name) throws IOException {
        out.newLine();
        out.enterSection(name);
    }

    final void comment(String text) throws IOException {
        out.writeComments(List.of(text));
    }

    final void entry(String key, String value) throws IOException {
        out.writeEntry(key, value, null, true);
    }
}
