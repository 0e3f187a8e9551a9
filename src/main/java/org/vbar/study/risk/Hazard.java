package org.vbar.study.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.vbar.input.text.Wording;
import org.vbar.plan.Limit;
import org.vbar.safety.Assessment;
import org.vbar.safety.Drift;
import org.vbar.safety.Rule;
import org.vbar.scenario.StepPlaces;
import org.vbar.simulation.FlightLog;
import org.vbar.storage.BadInputException;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.units.Dimension;
import org.vbar.units.Quantities;
import org.vbar.units.UnitsException;
import org.vbar.units.Words;

/**
 * What counts as failing: a figure beyond a limit, or a broken rule.
 *
 * @param text as the user gave it
 * @param figure what is held to the limit
 * @param above whether a flight fails with the figure over the limit, and not under it
 * @param parts a flight's values, of which the figure is the worst. A rule has one for each way of breaking it
 */
public record Hazard(String text, Column figure, boolean above, double limit, Parts parts) {
    /** Passive safety's own least range, without the zones. */
    private static final String CLEARANCE = "clearance";

    private static final Pattern COMPARISON = Pattern.compile("(.+)([<>])(=?)([^<>]*)");

    /** A fixed number of values, NaN where a flight has none. */
    record Parts(int count, Function<FlightLog, double[]> reader) {
        Parts and(Parts more) {
            return new Parts(
                    count + more.count,
                    log -> DoubleStream.concat(Arrays.stream(reader.apply(log)), Arrays.stream(more.reader.apply(log)))
                            .toArray());
        }
    }

    /** Negative where the flight fails. */
    double[] margins(FlightLog log) {
        return Arrays.stream(parts.reader.apply(log))
                .map(value -> above ? limit - value : value - limit)
                .toArray();
    }

    /** The figure of a flight that has this margin. */
    public double value(double margin) {
        return above ? limit - margin : limit + margin;
    }

    /**
     * Reads {@code --of}.
     *
     * @throws BadInputException if the study has no such column or rule
     */
    static Hazard read(String given, MonteCarloStudy study) {
        String text = Words.printable(given).strip();
        Map<String, Hazard> rules = rules(text, study);
        Matcher comparison = COMPARISON.matcher(text);
        if (!comparison.matches()) {
            List<String> flags = study.columns().stream()
                    .filter(column -> column.kind() == Column.Kind.FLAG)
                    .map(Column::name)
                    .toList();
            if (flags.contains(text)) {
                return compared(text, text, true, 0, study);
            }
            return Optional.ofNullable(rules.get(text))
                    .orElseThrow(() -> new BadInputException(
                            "--of: " + Wording.quoted(text) + " should be COLUMN>VALUE or COLUMN<VALUE, in quotes, "
                                    + (rules.isEmpty()
                                            ? "since the scenario has no safety rule and no docking"
                                            : "or a rule of this scenario. " + Wording.hint(text, rules.keySet()))));
        }
        String name = comparison.group(1).strip();
        List<String> names = study.columns().stream().map(Column::name).toList();
        if (!names.contains(name)) {
            throw new BadInputException(
                    "--of: there is no column " + Wording.quoted(name) + ". " + Wording.hint(name, names));
        }
        boolean above = comparison.group(2).equals(">");
        double limit = limit(comparison.group(4), study.columns().get(study.place(name)));
        return compared(
                text,
                name,
                above,
                comparison.group(3).isEmpty() ? limit : above ? Math.nextDown(limit) : Math.nextUp(limit),
                study);
    }

    /** A rule's flag has nothing to climb, and its least margin may hide the one that fails, so both stand for the rule's parts. */
    private static Hazard compared(String text, String name, boolean above, double limit, MonteCarloStudy study) {
        int place = study.place(name);
        Column column = study.columns().get(place);
        for (Map.Entry<String, Hazard> rule : rules(text, study).entrySet()) {
            Hazard known = rule.getValue();
            if (!above && known.figure.equals(column)) {
                return new Hazard(text, column, false, limit, known.parts);
            }
            if (above
                    && limit >= 0
                    && limit < 1
                    && (name.equals(rule.getKey()) || name.equals(rule.getKey() + "_" + Column.VIOLATION))) {
                return known;
            }
        }
        return new Hazard(text, column, above, limit, new Parts(1, log -> new double[] {study.read(place, log)}));
    }

    private static double limit(String text, Column column) {
        String unit = column.kind().unit();
        try {
            if (text.strip().matches(".*[\\d.]")) {
                return Quantities.number(text);
            }
            return switch (unit) {
                case "m" -> Quantities.parse(text, Dimension.LENGTH);
                case "m/s" -> Quantities.parse(text, Dimension.SPEED);
                case "kg" -> Quantities.parse(text, Dimension.MASS);
                case "s" -> Quantities.parse(text, Dimension.TIME);
                default -> Quantities.number(text);
            };
        } catch (UnitsException e) {
            throw new BadInputException("--of: " + e.getMessage());
        }
    }

    private static Map<String, Hazard> rules(String text, MonteCarloStudy study) {
        Map<String, Hazard> rules = new LinkedHashMap<>();
        StepPlaces places =
                new StepPlaces(study.scenario().plan(), study.scenario().contingencies());
        List<Parts> safety = new ArrayList<>();
        for (Rule rule : Rule.values()) {
            marginOf(rule.key(), study).ifPresent(column -> {
                Parts parts = rule == Rule.PASSIVE
                        ? drifts(places, List.of(Rule.values()))
                        : new Parts(1, log -> new double[] {study.read(study.place(column.name()), log)});
                safety.add(parts);
                rules.put(rule.key(), new Hazard(text, column, false, 0, parts));
            });
        }
        if (rules.containsKey(Rule.PASSIVE.key())) {
            rules.put(CLEARANCE, length(text, CLEARANCE, drifts(places, List.of(Rule.PASSIVE))));
        }
        safety.stream().reduce(Parts::and).ifPresent(all -> rules.put(Column.VIOLATION, length(text, "safety", all)));
        for (Limit limit : Limit.values()) {
            marginOf(limit.key(), study)
                    .ifPresent(column -> rules.put(limit.key(), new Hazard(text, column, false, 0, sides(limit))));
        }
        return rules;
    }

    private static Hazard length(String text, String name, Parts parts) {
        return new Hazard(
                text, new Column(name + Column.MARGIN + "_m", "Margin: " + name, Column.Kind.LENGTH), false, 0, parts);
    }

    private static Optional<Column> marginOf(String key, MonteCarloStudy study) {
        return study.columns().stream()
                .filter(column -> column.name().matches(key + Column.MARGIN + "_m(ps)?"))
                .findFirst();
    }

    /** One part for each step and each thing that its drifts must keep out of. */
    private static Parts drifts(StepPlaces places, List<Rule> rules) {
        int count = (places.names().size() + 1) * rules.size();
        return new Parts(count, log -> {
            Assessment safety = log.safety().orElseThrow();
            double[] parts = none(count);
            for (Drift drift : safety.drifts()) {
                int first = (places.of(safety.nameOf(drift.step())) + 1) * rules.size();
                drift.margins().forEach((rule, margin) -> {
                    if (rules.contains(rule)) {
                        lower(parts, first + rules.indexOf(rule), margin);
                    }
                });
            }
            return parts;
        });
    }

    private static Parts sides(Limit limit) {
        return new Parts(Limit.SIDES, log -> {
            double[] parts = none(Limit.SIDES);
            log.margins().stream()
                    .filter(margin -> margin.limit() == limit)
                    .forEach(margin -> lower(parts, margin.side(), margin.left()));
            return parts;
        });
    }

    static double[] none(int count) {
        double[] parts = new double[count];
        Arrays.fill(parts, Double.NaN);
        return parts;
    }

    private static void lower(double[] parts, int part, double value) {
        parts[part] = Double.isNaN(parts[part]) ? value : Math.min(parts[part], value);
    }
}
