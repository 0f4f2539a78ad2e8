package org.volute.sweep.internal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.volute.exchange.RunFolder;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import org.volute.sweep.internal.report.StudyPage;

/** The folder of a study. All that resuming needs lies in its subfolder {@code sweep.state}. */
public final class Store implements Closeable {
    private final CampaignFolder folder;
    private final Study study;

    private Store(CampaignFolder folder, Study study) {
        this.folder = folder;
        this.study = study;
    }

    /** Takes the folder for a study, until it is closed. See {@link Sweep#start}. */
    public static Store claim(Path folder, Study study, boolean restart) throws IOException {
        return new Store(
                CampaignFolder.claim(
                        Campaign.STUDY,
                        folder,
                        Identity.of(study),
                        study.document().bytes(),
                        restart,
                        new PointFolders(folder, study)::deleteAll),
                study);
    }

    /** Opens the study that a folder holds, without taking the folder. See {@link Sweep#read}. */
    public static Store read(Path path, Optional<Path> orekitData) throws IOException {
        CampaignFolder folder = CampaignFolder.open(Campaign.STUDY, path);
        try {
            Study study = Study.of(
                    ScenarioDocument.read(folder.scenario()), List.of(), orekitData.or(folder.identity()::dataFolder));
            folder.requireFit(Identity.of(study));
            return new Store(folder, study);
        } catch (ScenarioException e) {
            throw folder.damaged(e);
        }
    }

    /** {@return whether the points in a folder are those of a study} */
    public static boolean holds(Path folder, Study study) throws IOException {
        return CampaignFolder.holds(Campaign.STUDY, folder, Identity.of(study));
    }

    /** {@return the folder} */
    public CampaignFolder folder() {
        return folder;
    }

    /** {@return the study} */
    public Study study() {
        return study;
    }

    /** {@return the solves that have ended} */
    public Journal journal() {
        return new Journal(folder.journal());
    }

    /** {@return the full results of single points} */
    public PointFolders pointFolders() {
        return new PointFolders(folder.path(), study);
    }

    /** Writes the table of an unfinished study, under a name that says so. */
    void writePartial(List<Point> points) throws IOException {
        CampaignFolder.write(folder.path().resolve(Sweep.PARTIAL), out -> SweepTable.write(study, points, out));
    }

    /** Writes the report and then the table of a finished study. */
    public void writeResults(List<Point> points) throws IOException {
        PointFolders folders = pointFolders();
        String page = StudyPage.of(study, points, point -> Optional.of(point)
                .filter(folders::holds)
                .map(kept -> PointFolders.NAME + "/" + kept.number() + "/" + RunFolder.REPORT));
        CampaignFolder.write(
                folder.path().resolve(Sweep.REPORT), out -> out.write(page.getBytes(StandardCharsets.UTF_8)));
        CampaignFolder.write(folder.path().resolve(Sweep.TABLE), out -> SweepTable.write(study, points, out));
        Files.deleteIfExists(folder.path().resolve(Sweep.PARTIAL));
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }
}
