package org.vbar.input.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** The parts that fault messages share. */
public final class Wording {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_CHOICES = 40;

    private Wording() {}

    /** In quotes, on one line, and cut short if it is long. */
    public static String quoted(String text) {
        return '"' + shortened(text) + '"';
    }

    static String shortened(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE - 3) + "..." : text;
        return cut.chars().anyMatch(Character::isISOControl) ? cut.replaceAll("\\p{Cc}", " ") : cut;
    }

    static String path(String parent, String key) {
        return (parent.isEmpty() ? "" : parent + ".") + shortened(key);
    }

    /** A sentence that offers the choice which the word is close to, or else lists the choices. */
    public static String hint(String word, Collection<String> choices) {
        return closest(word, choices)
                .map(choice -> "Did you mean " + quoted(choice) + "?")
                .orElseGet(() -> choices.isEmpty()
                        ? "There is nothing to choose from"
                        : "Choose from "
                                + String.join(
                                        ", ",
                                        choices.stream().limit(MOST_CHOICES).toList())
                                + (choices.size() > MOST_CHOICES ? ", ..." : ""));
    }

    static Optional<String> closest(String word, Collection<String> choices) {
        String typed = folded(shortened(word));
        Optional<String> best = Optional.empty();
        int least = Integer.MAX_VALUE;
        for (String choice : choices) {
            String known = folded(shortened(choice));
            int distance = distance(typed, known);
            int longer = Math.max(typed.length(), known.length());
            boolean stem = Math.min(typed.length(), known.length()) >= 4
                    && (known.startsWith(typed) || typed.startsWith(known));
            if ((distance <= longer / 3 || stem) && distance < least) {
                least = distance;
                best = Optional.of(choice);
            }
        }
        return best;
    }

    /** Without what people vary freely in a name: letter case and the marks between words. */
    static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
    }

    /** Edits between two words, where swapping neighbours counts as one (optimal string alignment). */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                d[i][j] = Math.min(d[i - 1][j - 1] + change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }

    /** Whether a word differs from a key by one slip of the hand, or by its marks alone. */
    public static boolean isSlipFor(String word, String key) {
        return !word.equals(key) && distance(folded(shortened(word)), folded(key)) <= 1;
    }
}
