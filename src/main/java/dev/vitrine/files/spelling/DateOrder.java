package dev.vitrine.files.spelling;

/** The order of day, month and year in a date of numbers alone. */
public enum DateOrder {
    DMY,
    MDY,
    YMD;

    /** The order in a {@code DateTimeFormatter} pattern such as {@code dd/MM/yyyy}. */
    public static DateOrder ofPattern(String pattern) {
        int day = Math.max(pattern.indexOf('d'), pattern.indexOf('D'));
        int month = pattern.indexOf('M') >= 0 ? pattern.indexOf('M') : pattern.indexOf('m');
        int year = Math.max(pattern.indexOf('y'), Math.max(pattern.indexOf('u'), pattern.indexOf('Y')));
        if (year < month) {
            return YMD;
        }
        return day < month ? DMY : MDY;
    }

    public String pattern(char separator) {
        String pattern = switch (this) {
            case DMY -> "d/M/y";
            case MDY -> "M/d/y";
            case YMD -> "y/M/d";
        };
        return pattern.replace('/', separator);
    }
}
