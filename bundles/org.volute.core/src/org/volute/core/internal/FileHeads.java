package org.volute.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.orekit.data.DataLoader;
import org.orekit.data.DataProvidersManager;

/** Lists a data folder's files of one kind, each with its first bytes. */
@NonNullByDefault({}) // The inherited methods have no null annotations.
final class FileHeads implements DataLoader {
    /** A file's name, with no folder and no suffix of compression, and how it starts. */
    record Head(String file, ByteBuffer bytes) {}

    private final List<Head> heads = new ArrayList<>();
    private final int length;

    private FileHeads(int length) {
        this.length = length;
    }

    /** {@return the files whose names match a pattern, with up to so many bytes of each} */
    static List<Head> read(DataProvidersManager files, String names, int length) {
        FileHeads loader = new FileHeads(length);
        files.feed(names, loader);
        return loader.heads;
    }

    @Override
    public boolean stillAcceptsData() {
        return true;
    }

    @Override
    public void loadData(InputStream in, String name) throws IOException {
        String file = name.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.(gz|Z)$", "");
        heads.add(new Head(file, ByteBuffer.wrap(in.readNBytes(length))));
    }
}
