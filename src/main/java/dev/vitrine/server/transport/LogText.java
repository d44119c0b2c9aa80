package dev.vitrine.server.transport;

import java.util.regex.Pattern;

/** Makes a stranger's text safe to log: it cannot start a line of its own, or steer a terminal. */
final class LogText {

    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final Pattern INDENTED = Pattern.compile("\\s{2,}|\\n");

    private LogText() {}

    static String of(String text, int longest) {
        String cut = text.length() > longest ? text.substring(0, longest) + "..." : text;
        String line = INDENTED.matcher(cut).replaceAll(" ");
        return UNSAFE.matcher(line)
                .replaceAll(found -> "\\\\u%04x".formatted(found.group().codePointAt(0)));
    }
}
