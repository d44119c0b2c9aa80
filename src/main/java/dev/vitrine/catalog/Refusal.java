package dev.vitrine.catalog;

import org.jspecify.annotations.Nullable;

/** A failure whose message names the cause and the fix, and is safe to show to whoever asked. */
public final class Refusal extends RuntimeException {

    /** Sent to clients as {@code extensions.code}. */
    public enum Code {
        BAD_USER_INPUT,
        LIMIT_EXCEEDED,
        UNAUTHENTICATED,
        FORBIDDEN,
        TIMEOUT,
        UNAVAILABLE
    }

    private final Code code;

    public Refusal(Code code, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    public Refusal(Code code, String message) {
        this(code, message, null);
    }

    public static Refusal badInput(String message) {
        return new Refusal(Code.BAD_USER_INPUT, message);
    }

    public static Refusal limitExceeded(String message) {
        return new Refusal(Code.LIMIT_EXCEEDED, message);
    }

    public Code code() {
        return code;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
