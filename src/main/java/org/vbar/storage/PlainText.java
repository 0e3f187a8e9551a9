package org.vbar.storage;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** The one place where a user's bytes become text, however an editor saved them. Line numbers are kept. */
public final class PlainText {
    private PlainText() {}

    /** With plain line ends, spaces and minus signs, and without invisible marks or blanks at the ends of lines. */
    public static String clean(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\r', '\n', '\u0085', '\u2028', '\u2029' -> {
                    if (c != '\n' || i == 0 || text.charAt(i - 1) != '\r') {
                        dropBlanks(out).append('\n');
                    }
                }
                case '\u2212' -> out.append('-');
                // Byte-order mark, zero-width and direction marks, soft hyphen, and the end-of-file mark of DOS.
                case 0xfeff, 0x200b, 0x200e, 0x200f, 0x2060, 0xad, 0x1a -> {}
                default -> out.append(c > 127 && Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return dropBlanks(out).toString();
    }

    private static StringBuilder dropBlanks(StringBuilder text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
            end--;
        }
        text.setLength(end);
        return text;
    }

    /** The wide encodings show in a byte-order mark, or in the zero bytes of a first character that is ASCII. */
    public static String decode(byte[] bytes) {
        if (bytes.length >= 4) {
            int first = (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
            boolean secondIsZero = bytes[2] == 0 && bytes[3] == 0;
            if (first == 0xfffe || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, secondIsZero ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
            }
            if (first == 0xfeff || bytes[0] == 0) {
                return new String(bytes, first == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE);
            }
        }
        return utf8OrWindows(bytes);
    }

    /** Byte by byte, since a UTF-8 file that has met an old editor holds both. */
    private static String utf8OrWindows(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return out.flip().toString();
    }
}
