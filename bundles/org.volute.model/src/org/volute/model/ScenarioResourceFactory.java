package org.volute.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.volute.model.scenario.Scenario;

/** Lets any EMF tool load and save {@code *.volute} files. In Eclipse it is registered for that extension. */
@NonNullByDefault({})
public final class ScenarioResourceFactory implements Resource.Factory {
    /** Makes the factory. */
    public ScenarioResourceFactory() {}

    @Override
    public Resource createResource(URI uri) {
        return new ScenarioResource(uri);
    }

    private static final class ScenarioResource extends ResourceImpl {
        private ScenarioDocument loaded;

        ScenarioResource(URI uri) {
            super(uri);
        }

        @Override
        protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
            try {
                String source = String.valueOf(getURI());
                ScenarioDocument document =
                        ScenarioDocument.read(in.readNBytes(ScenarioDocument.MAX_BYTES + 1), source);
                if (!document.isReadable()) {
                    ScenarioException.requireNoError(source, document.findings());
                }
                for (Finding finding : document.findings()) {
                    (finding.isError() ? getErrors() : getWarnings()).add(new Issue(finding, source));
                }
                getContents().add(document.scenario());
                loaded = document;
            } catch (ScenarioException e) {
                throw new IOException(e.getMessage(), e);
            }
        }

        @Override
        protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
            if (getContents().size() != 1 || !(getContents().get(0) instanceof Scenario scenario)) {
                throw new IOException("A scenario file holds exactly one scenario.");
            }
            out.write(
                    loaded != null && loaded.scenario() == scenario
                            ? loaded.bytes()
                            : ScenarioDocument.of(scenario, "").text().getBytes(StandardCharsets.UTF_8));
        }
    }

    private record Issue(Finding finding, String source) implements Resource.Diagnostic {
        @Override
        public String getMessage() {
            return finding.message();
        }

        @Override
        public String getLocation() {
            return source;
        }

        @Override
        public int getLine() {
            return finding.location().line();
        }

        @Override
        public int getColumn() {
            return 1;
        }
    }
}
