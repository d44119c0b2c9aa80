package dev.vitrine.files.rows;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the code page of a file that is not UTF-8, from the words that are not ASCII. ICU's detector wants prose,
 * which tables seldom hold, so it is asked about East Asian pages alone; the others are judged by their alphabets.
 */
final class LegacyEncodings {

    private static final int SAMPLE_BYTES = 1 << 15;
    private static final int SURE_OF_ICU = 50;
    private static final double PLAUSIBLE = 0.5;
    private static final Map<String, String> EAST_ASIAN = Map.of(
            "Shift_JIS", "windows-31j",
            "EUC-JP", "EUC-JP",
            "GB18030", "GB18030",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950");

    private LegacyEncodings() {}

    /** The likeliest page, with a warning; null if the file is UTF-8 with a few broken bytes. */
    static @Nullable Charset guess(Bytes bytes, Report report) throws IOException {
        byte[] words = foreignWords(bytes);
        String asUtf8 = new String(words, StandardCharsets.UTF_8);
        long broken = asUtf8.chars().filter(c -> c == 0xfffd).count();
        if (asUtf8.chars().filter(c -> c > 0x7f).count() >= 2 * broken) {
            return null;
        }
        Charset charset = eastAsian(words);
        if (charset == null) {
            Alphabets.Fit fit = Alphabets.bestFor(words);
            if (fit.score() < PLAUSIBLE) {
                throw report.refusal("it is not UTF-8, and holds too little text to tell its encoding. Name it, as in"
                        + " --encoding windows-1252, windows-1251, Shift_JIS or GBK, or save the file as UTF-8.");
            }
            charset = fit.charset();
        }
        report.warn("it is not UTF-8, and is read as " + charset + ", which gives "
                + Report.quoted(new String(words, charset).strip())
                + ". If that is wrong, name the encoding with --encoding.");
        return charset;
    }

    private static @Nullable Charset eastAsian(byte[] words) {
        List<CharsetMatch> matches = new ArrayList<>(List.of(new CharsetDetector().setText(words).detectAll()));
        matches.removeIf(match -> !EAST_ASIAN.containsKey(match.getName()));
        if (matches.isEmpty()
                || matches.get(0).getConfidence() < SURE_OF_ICU
                || (matches.size() > 1 && matches.get(1).getConfidence() == matches.get(0).getConfidence())) {
            return null;
        }
        Charset charset = Charset.forName(EAST_ASIAN.get(matches.get(0).getName()));
        boolean isAlphabetic = Alphabets.bestFor(words).score() > 0.85;
        return isAlphabetic || new String(words, charset).indexOf(0xfffd) >= 0 ? null : charset;
    }

    /** The words with a byte past ASCII, between spaces. No page uses a byte below '0' inside a character. */
    private static byte[] foreignWords(Bytes bytes) throws IOException {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        byte[] word = new byte[1024];
        int length = 0;
        boolean isForeign = false;
        try (InputStream in = bytes.open()) {
            byte[] buffer = new byte[1 << 16];
            for (int read = 0; read >= 0 && words.size() < SAMPLE_BYTES; ) {
                read = in.read(buffer);
                for (int i = 0; i < Math.max(read, 1); i++) {
                    byte b = read > 0 ? buffer[i] : (byte) ' ';
                    if ((b < 0 || (b >= '0' && b != ';')) && length < word.length) {
                        word[length++] = b;
                        isForeign |= b < 0;
                        continue;
                    }
                    if (isForeign) {
                        words.write(word, 0, length);
                        words.write(' ');
                    }
                    length = 0;
                    isForeign = false;
                }
            }
        }
        return words.toByteArray();
    }
}
