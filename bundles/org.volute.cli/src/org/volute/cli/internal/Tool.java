package org.volute.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The command line as a service, which the product's launcher and {@link Application} call. */
@Component(property = "name=volute")
public final class Tool implements ToolProvider {
    /** How long Ctrl-C waits for the command to tidy up (ms). */
    private static final long GRACE = 600;

    private final BundleContext context;

    /** Takes the context in which the commands look for services. */
    @Activate
    public Tool(BundleContext context) {
        this.context = context;
    }

    @Override
    public String name() {
        return "volute";
    }

    @Override
    @NonNullByDefault({})
    public int run(PrintWriter out, PrintWriter err, String... args) {
        Session session = new Session(new PrintWriter(out, true), new PrintWriter(err, true), this::services);
        CountDownLatch done = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(session, done), "Volute Ctrl-C"));
        try {
            return new Dispatcher(session, context.getBundle().getVersion().toString()).run(args);
        } finally {
            done.countDown();
        }
    }

    private static void stop(Session session, CountDownLatch done) {
        session.cancel();
        try {
            done.await(GRACE, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        session.awaitUninterrupted();
    }

    private <T> List<T> services(Class<T> type) {
        try {
            List<ServiceReference<T>> references = new ArrayList<>(context.getServiceReferences(type, null));
            references.sort(Collections.reverseOrder());
            return references.stream()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
