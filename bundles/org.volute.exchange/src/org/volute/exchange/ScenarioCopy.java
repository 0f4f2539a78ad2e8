package org.volute.exchange;

/** The scenario file of a run, as it was when the run began. Immutable. */
public final class ScenarioCopy {
    private final String origin;
    private final byte[] bytes;

    /**
     * Copies the bytes.
     *
     * @param origin the name of the file that the bytes came from, for people; may be empty
     * @param bytes the file's content
     */
    public ScenarioCopy(String origin, byte[] bytes) {
        this.origin = origin;
        this.bytes = bytes.clone();
    }

    /** {@return the name of the file that the bytes came from; may be empty} */
    public String origin() {
        return origin;
    }

    /** {@return the file's content} */
    public byte[] bytes() {
        return bytes.clone();
    }
}
