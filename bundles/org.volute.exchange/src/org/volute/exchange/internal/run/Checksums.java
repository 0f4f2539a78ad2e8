package org.volute.exchange.internal.run;

import java.util.zip.CRC32;

/** CRC-32 over a file's bytes less its carriage returns, so that version control may change the line endings. */
final class Checksums {
    private Checksums() {}

    static long of(byte[] bytes) {
        CRC32 checksum = new CRC32();
        for (byte b : bytes) {
            if (b != '\r') {
                checksum.update(b);
            }
        }
        return checksum.getValue();
    }
}
