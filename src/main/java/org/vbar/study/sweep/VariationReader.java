package org.vbar.study.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;
import org.vbar.study.sweep.Variation.Choice;
import org.vbar.units.Dimension;
import org.vbar.units.Quantities;
import org.vbar.units.UnitsException;
import org.vbar.units.Words;

/** Reads one {@code --vary}: {@code PATH=FROM..TO/N} or {@code PATH=A,B,C}. */
public final class VariationReader {
    private static final Pattern RANGE = Pattern.compile("([-+\\u2212]?\\.?\\d.*?)\\.\\.(.*?)(?:/\\s*(\\d{1,9}))?");
    private static final Pattern AMOUNT =
            Pattern.compile("([-+\\u2212]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(.*)");
    /** Enough for any input, and few enough to drop the rounding of binary fractions. */
    private static final MathContext DIGITS = new MathContext(13);

    private static final double MILLISECONDS_AN_HOUR = 3.6e6;

    /** Values of one kind, as numbers in one unit. */
    private record Numbers(String unit, List<Double> values, DoubleFunction<Choice> spelling) {}

    private final String option;

    private VariationReader(String option) {
        this.option = option;
    }

    /**
     * Reads the option's text.
     *
     * @throws BadInputException if it has neither form
     */
    public static Variation read(String option) {
        return new VariationReader(option).read();
    }

    private Variation read() {
        int equals = option.indexOf('=');
        String path = Words.printable(option.substring(0, Math.max(0, equals))).strip();
        List<String> texts = split(Words.printable(option.substring(equals + 1)));
        if (path.isEmpty() || texts.contains("")) {
            throw refusal("should be PATH=FROM..TO/N or PATH=A,B,C, as in \"chaser.mass=7 t..9 t/5\"");
        }
        Matcher range = RANGE.matcher(texts.get(0));
        if (texts.size() == 1 && range.matches()) {
            return range(path, range);
        }
        if (texts.stream().anyMatch(text -> RANGE.matcher(text).matches())) {
            throw refusal("has both a range and commas. Give one range, or a list");
        }
        Optional<Numbers> numbers = numbers(texts);
        List<Choice> choices = new ArrayList<>();
        for (String text : texts) {
            Choice choice = numbers.map(all -> all.spelling.apply(all.values.get(choices.size())))
                    .orElse(Choice.words(text));
            choices.add(new Choice(text, choice.number(), choice.cell()));
        }
        return new Variation(path, numbers.map(Numbers::unit).orElse(""), List.copyOf(choices), Optional.empty());
    }

    private Variation range(String path, Matcher range) {
        int count = range.group(3) == null ? 0 : Integer.parseInt(range.group(3));
        if (count < 2 || count > SweepGrid.MOST_CELLS) {
            throw refusal(
                    "should end with the number of values, from 2 to " + SweepGrid.MOST_CELLS + ", as in FROM..TO/5");
        }
        String to = range.group(2).strip();
        String from = range.group(1).strip();
        // As in 1..3 m/s.
        Numbers ends = numbers(List.of(from, to))
                .or(() -> numbers(List.of(from + " " + unitOf(to), to)))
                .orElseThrow(() ->
                        refusal("needs two numbers, two quantities of one kind or two dates as the ends of its range"));
        double first = ends.values.get(0);
        double last = ends.values.get(1);
        if (first == last) {
            throw refusal("has the same value at both ends. For one value, use --set");
        }
        // In decimal, so that a range through zero holds zero itself.
        BigDecimal start = BigDecimal.valueOf(first);
        BigDecimal span = BigDecimal.valueOf(last).subtract(start);
        List<Choice> choices = IntStream.range(0, count)
                .mapToObj(place -> span.multiply(BigDecimal.valueOf(place))
                        .divide(BigDecimal.valueOf(count - 1), MathContext.DECIMAL128)
                        .add(start))
                .map(value -> ends.spelling.apply(value.doubleValue()))
                .toList();
        return new Variation(path, ends.unit, choices, Optional.of(ends.spelling));
    }

    /** At the commas that are outside brackets and quotes. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            if (quoted) {
                continue;
            }
            depth += "[{".indexOf(c) >= 0 ? 1 : "]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && depth == 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    private static Optional<Numbers> numbers(List<String> texts) {
        Optional<Numbers> found = all(texts, Quantities::number).map(values -> amounts("", values));
        for (Dimension dimension : Dimension.values()) {
            found = found.or(() -> quantities(texts, dimension));
        }
        return found.or(() -> dates(texts));
    }

    private static Optional<Numbers> quantities(List<String> texts, Dimension dimension) {
        return all(texts, text -> Quantities.parse(text, dimension)).map(values -> {
            String written = texts.stream()
                    .map(VariationReader::unitOf)
                    .filter(unit -> !unit.isEmpty())
                    .findFirst()
                    .orElse("");
            // Only a time can be written without one unit: 01:30:00, or 1 h 30 min.
            String unit = written.matches(".*(:|\\d\\s*\\p{L}).*") ? "s" : written;
            double size = Quantities.parse("1 " + unit, dimension);
            return amounts(
                    unit,
                    values.stream()
                            .map(value -> rounded(value / size).doubleValue())
                            .toList());
        });
    }

    private static Numbers amounts(String unit, List<Double> values) {
        return new Numbers(unit, values, value -> {
            BigDecimal number = rounded(value);
            BigDecimal plain = number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY);
            return new Choice((plain.toPlainString() + " " + unit).strip(), plain.doubleValue(), plain);
        });
    }

    private static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    }

    /** They are spaced evenly on the calendar, to the millisecond. */
    private static Optional<Numbers> dates(List<String> texts) {
        return all(
                        texts,
                        text -> OffsetDateTime.parse(
                                        text.matches(".*(Z|[-+]\\d\\d:\\d\\d)")
                                                ? text
                                                : text + (text.contains("T") ? "Z" : "T00:00Z"))
                                .toInstant()
                                .toEpochMilli())
                .map(times -> {
                    double first = times.get(0);
                    return new Numbers(
                            "h",
                            times.stream()
                                    .map(time -> (time - first) / MILLISECONDS_AN_HOUR)
                                    .toList(),
                            hours -> {
                                String date = Instant.ofEpochMilli(Math.round(first + hours * MILLISECONDS_AN_HOUR))
                                        .toString();
                                return new Choice(date, hours, date);
                            });
                });
    }

    private static Optional<List<Double>> all(List<String> texts, ToDoubleFunction<String> parser) {
        try {
            return Optional.of(texts.stream().map(parser::applyAsDouble).toList());
        } catch (UnitsException | DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static String unitOf(String text) {
        Matcher amount = AMOUNT.matcher(text);
        return amount.matches() ? amount.group(2) : "";
    }

    private BadInputException refusal(String reason) {
        return new BadInputException("--vary: " + Wording.quoted(option) + " " + reason);
    }
}
