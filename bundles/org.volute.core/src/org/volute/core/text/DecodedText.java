package org.volute.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a file, and how it was stored.
 *
 * @param text the characters, without a byte-order mark
 * @param charset the encoding
 * @param marked whether the file began with a byte-order mark
 * @param guessed whether nothing told the encoding and it was not UTF-8, so that accents may be wrong
 */
public record DecodedText(String text, Charset charset, boolean marked, boolean guessed) {
    private static final String MARK = "\uFEFF";
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']\\s*([A-Za-z][\\w.:-]*)\\s*[\"']");

    /**
     * Reads a file, or a pipe, without ever holding more than the limit.
     *
     * @param limit the most bytes accepted, a whole number of MiB
     */
    public static byte[] bytesOf(Path file, int limit) throws TextException {
        if (Files.isDirectory(file)) {
            throw new TextException("This is a folder, but a file is needed.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireSize(Files.size(file), limit);
            byte[] bytes = in.readNBytes(limit + 1);
            requireSize(bytes.length, limit);
            return bytes;
        } catch (NoSuchFileException e) {
            throw new TextException("There is no such file.");
        } catch (AccessDeniedException e) {
            throw new TextException("The file cannot be read: permission denied.");
        } catch (IOException e) {
            throw new TextException("The file cannot be read: " + e.getMessage() + ".");
        }
    }

    /** Refuses a size (bytes) past the limit (bytes). */
    public static void requireSize(long size, int limit) throws TextException {
        if (size > limit) {
            throw new TextException("The file is larger than the limit of " + (limit >> 20) + " MiB.");
        }
    }

    /**
     * Decodes by the byte-order mark, else by the pattern of zero bytes, else by an XML declaration, else as UTF-8, else
     * as Windows-1252. The bytes win over the declaration, which editors leave as it was when they change the encoding.
     */
    public static DecodedText of(byte[] bytes) throws TextException {
        Optional<Charset> wide = wideCharset(bytes);
        if (wide.isPresent()) {
            Charset charset = wide.get();
            String text = strictly(bytes, charset)
                    .orElseThrow(() ->
                            new TextException("The file starts as " + charset + " text, but is damaged or cut short."));
            // The UTF-32 decoders drop the mark, where the others keep it.
            return checked(charset.name().startsWith("UTF-32") ? MARK + text : text, charset, false);
        }
        // The lenient decoding needs a third of the memory, and shows a fault as a replacement character.
        Optional<String> utf8 = Optional.of(new String(bytes, StandardCharsets.UTF_8))
                .filter(text -> text.indexOf('\uFFFD') < 0)
                .or(() -> strictly(bytes, StandardCharsets.UTF_8));
        if (utf8.isPresent()) {
            // Accented text in another encoding is next to never valid UTF-8, so only plain ASCII leaves a choice.
            boolean ascii = utf8.get().length() == bytes.length;
            return checked(utf8.get(), ascii ? narrowCharset(utf8.get()) : StandardCharsets.UTF_8, false);
        }
        Charset declared =
                narrowCharset(new String(bytes, 0, Math.min(bytes.length, 400), StandardCharsets.ISO_8859_1));
        Optional<String> asDeclared = strictly(bytes, declared);
        if (asDeclared.isPresent()) {
            return checked(asDeclared.get(), declared, false);
        }
        Charset western = Charset.forName("windows-1252");
        return checked(new String(bytes, western).replaceFirst("^\u00EF\u00BB\u00BF", ""), western, true);
    }

    /** {@return text that is already decoded, to be stored as its XML declaration says, or else as UTF-8} */
    public static DecodedText of(String text) {
        Charset charset = declaredCharset(text).orElse(StandardCharsets.UTF_8);
        boolean utf16 = charset.equals(StandardCharsets.UTF_16);
        boolean marked = text.startsWith(MARK);
        return new DecodedText(
                marked ? text.substring(1) : text, utf16 ? StandardCharsets.UTF_16LE : charset, marked || utf16, false);
    }

    /** {@return other text, stored in the same way as this} */
    public byte[] encode(String other) {
        return (marked ? MARK + other : other).getBytes(charset);
    }

    private static DecodedText checked(String text, Charset charset, boolean guessed) throws TextException {
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new TextException(
                    "Line " + text.substring(0, zero + 1).lines().count() + " has a NUL byte, so this is"
                            + " not plain text. If the file is compressed, unpack it first.");
        }
        int start = 0;
        while (text.startsWith(MARK, start)) {
            start++;
        }
        return new DecodedText(text.substring(start), charset, start > 0, guessed);
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return Optional.empty();
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head == 0xFFFE0000 || head == 0x0000FEFF) {
            return Optional.of(Charset.forName(head < 0 ? "UTF-32LE" : "UTF-32BE"));
        }
        if (head >>> 16 == 0xFFFE || (bytes[0] > 0 && bytes[1] == 0 && bytes[2] > 0 && bytes[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        if (head >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] > 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static Charset narrowCharset(String text) {
        return declaredCharset(text)
                .filter(charset -> "<".getBytes(charset).length == 1 && "<".getBytes(charset)[0] == '<')
                .orElse(StandardCharsets.UTF_8);
    }

    private static Optional<Charset> declaredCharset(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        return declaration.lookingAt() && Charset.isSupported(declaration.group(1))
                ? Optional.of(Charset.forName(declaration.group(1))).filter(Charset::canEncode)
                : Optional.empty();
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
