package org.volute.solver.ipopt.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import java.io.File;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.volute.collocation.solver.Iterate;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.NlpSolver;
import org.volute.collocation.solver.Outcome;
import org.volute.collocation.solver.Request;

/** The Ipopt solver service. It loads no native code until it is chosen for a run. */
@Component
public final class IpoptSolver implements NlpSolver {
    private final LibraryFile file;
    private volatile Optional<IpoptLibrary> library = Optional.empty();

    /** Makes a solver that uses this machine's Ipopt. */
    public IpoptSolver() {
        this(new LibraryFile(System.getenv(), LibraryFile.SYSTEM_FOLDERS));
    }

    IpoptSolver(LibraryFile file) {
        this.file = file;
    }

    @Override
    public String id() {
        return "ipopt";
    }

    @Override
    public String description() {
        return "The system's Ipopt on one sparse program, as in the paper; native code";
    }

    @Override
    public Optional<String> obstacle() {
        return library.isPresent() || file.find().isPresent() ? Optional.empty() : Optional.of(file.missing());
    }

    @Override
    public synchronized Optional<String> prepare() {
        if (library.isPresent()) {
            return Optional.empty();
        }
        Optional<File> found = file.find();
        if (found.isEmpty()) {
            return Optional.of(file.missing());
        }
        try {
            IpoptLibrary loaded = Native.load(found.get().getPath(), IpoptLibrary.class);
            // Functions are looked up when first called, so any other library would get this far.
            NativeLibrary.getInstance(found.get().getPath()).getFunction("IpoptSolve");
            library = Optional.of(loaded);
            return Optional.empty();
        } catch (LinkageError error) {
            return Optional.of(LibraryFile.broken(found.get(), error));
        }
    }

    @Override
    public Outcome solve(MeshProblem problem, Iterate start, Request request) {
        prepare().ifPresent(why -> {
            throw new IllegalStateException(why);
        });
        return IpoptThread.run(request, relayed -> new Call(problem, start, relayed).solve(library.orElseThrow()));
    }
}
