package org.vbar.input.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a text in seeded ways, as slips of the hand and of the disk do. */
record Mutator(Random random) {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.:/-])-?\\d*\\.?\\d+(?![\\d.:/-])");
    private static final Pattern WORD = Pattern.compile("[\\w./%-]+");
    private static final double[] FACTORS = {0, -1, 1e-12, 1e-3, 0.5, 0.9, 1.1, 2, 10, 1e9};
    private static final List<String> STRAYS = List.of(
            "",
            "null",
            "[]",
            "{}",
            "[[1]]",
            "{a: b}",
            "NaN",
            ".inf",
            "1e999",
            "-0",
            "99999999999",
            "true",
            "*a",
            "&a",
            "!!binary",
            "!x",
            "\"",
            "'",
            ":",
            ",",
            "#",
            "- ",
            "? ",
            "|",
            "\t",
            "\n",
            "---\n",
            "<",
            "=",
            "\\",
            "\u0007",
            "\u2212",
            "\ud83d\ude80");

    /** Any kind of damage; most of it makes the text faulty. */
    String damage(String text) {
        int at = random.nextInt(text.length());
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(9)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            case 3 -> {
                return text.substring(0, at);
            }
            case 4 -> {
                return text.substring(0, at) + pick(STRAYS) + text.substring(at + random.nextInt(2));
            }
            case 5, 6 -> {
                return replace(text, pick(all(WORD, text)), pick(STRAYS));
            }
            case 7 -> {
                return swapWord(text);
            }
            default -> {
                return scaleNumber(text);
            }
        }
        return String.join("\n", lines) + "\n";
    }

    /** Cuts a binary file off, or overwrites some of its bytes, between two places. */
    byte[] damage(byte[] bytes, int from, int to) {
        int at = random.nextInt(from, Math.min(to, bytes.length));
        byte[] damaged = Arrays.copyOf(bytes, random.nextInt(6) == 0 ? at : bytes.length);
        for (int i = Math.min(damaged.length, at + random.nextInt(1, 9)) - 1; i >= at; i--) {
            damaged[i] = (byte) random.nextInt();
        }
        return damaged;
    }

    /** A change that often leaves a scenario valid, and its flight strange. */
    String bend(String text) {
        return random.nextInt(5) == 0 ? swapWord(text) : scaleNumber(text);
    }

    private String swapWord(String text) {
        List<MatchResult> words = all(WORD, text);
        return replace(text, pick(words), pick(words).group());
    }

    private String scaleNumber(String text) {
        List<MatchResult> numbers = all(NUMBER, text);
        if (numbers.isEmpty()) {
            return text;
        }
        MatchResult number = pick(numbers);
        double value = Double.parseDouble(number.group());
        return replace(
                text, number, Double.toString((value == 0 ? 1 : value) * FACTORS[random.nextInt(FACTORS.length)]));
    }

    private static List<MatchResult> all(Pattern pattern, String text) {
        return pattern.matcher(text).results().toList();
    }

    private static String replace(String text, MatchResult part, String replacement) {
        return text.substring(0, part.start()) + replacement + text.substring(part.end());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
