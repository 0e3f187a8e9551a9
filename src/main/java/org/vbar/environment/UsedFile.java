package org.vbar.environment;

/**
 * Where a run took something from.
 *
 * @param role what it served as, such as {@code target} or {@code gravity}
 * @param file a path, or {@link #BUILT_IN}
 * @param detail what was taken from it
 */
public record UsedFile(String role, String file, String detail) {
    public static final String BUILT_IN = "built-in";

    /** The role, to head a line. */
    public String title() {
        return role.equals("sun_and_moon")
                ? "Sun and Moon"
                : Character.toUpperCase(role.charAt(0)) + role.substring(1).replace('_', ' ');
    }
}
