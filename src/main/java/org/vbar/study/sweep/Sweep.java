package org.vbar.study.sweep;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.MissingDataException;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.orbit.NoSolutionException;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.study.JobRunner;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.Sample;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.planning.PlanRequest;
import org.vbar.study.planning.Planner;
import org.vbar.study.sweep.Variation.Choice;

/** A scenario that is ready to be flown with any values of the varied keys. Safe to share between threads. */
public final class Sweep {
    /** The cause of a cell whose values make no valid scenario. */
    public static final String BAD_INPUT = "bad_input";
    /** The cause of a cell for which the planner finds nothing. */
    public static final String NO_PLAN = "no_plan";

    private static final int PROPAGATORS_KEPT = 8;

    /**
     * How each cell gets a plan of its own.
     *
     * @param flags the planner's options, by which two sweeps are told apart
     * @param request for a scenario and the cell's {@code arrive}, if that is varied
     */
    public record Planning(String flags, BiFunction<Scenario, Optional<String>, PlanRequest> request) {}

    /** One cell as it was flown. Its text is absent if it never came to a whole scenario. */
    public record Flown(List<Choice> choices, Figures figures, Optional<Document> text) {}

    private record Forces(Environment environment, AbsoluteDate epoch) {}

    private final Document base;
    private final Almanac almanac;
    private final SweepGrid grid;
    private final PropagatorKind kind;
    private final Optional<SampleOrder> samples;
    private final Optional<Planning> planning;
    private final Scenario first;

    /** Filling a propagator's tables costs many flights, and no result depends on who filled them. */
    private final Map<Forces, Mission> warmed = new LinkedHashMap<>(2 * PROPAGATORS_KEPT, 0.75f, true);

    /**
     * Reads cells until one is valid.
     *
     * @param base without a plan, if the cells are planned
     * @param samples the study in each cell
     * @throws BadInputException if none is, as with a misspelt key
     */
    public Sweep(
            Document base,
            Almanac almanac,
            SweepGrid grid,
            PropagatorKind kind,
            Optional<SampleOrder> samples,
            Optional<Planning> planning) {
        this.base = base;
        this.almanac = almanac;
        this.grid = grid;
        this.kind = kind;
        this.samples = samples;
        this.planning = planning;
        grid.paths().stream()
                .filter(path -> planning.isPresent() && path.matches("(plan|end)([.\\[].*)?"))
                .findFirst()
                .ifPresent(path -> {
                    throw new BadInputException("--vary: " + path + " is part of the plan, which the planner replaces");
                });
        if (planning.isEmpty() && grid.paths().contains(Variation.ARRIVE)) {
            throw new BadInputException("--vary: arrive is for cells that are planned");
        }
        this.first = firstValid();
    }

    private Scenario firstValid() {
        BadInputException fault = null;
        for (int cell = 0; cell < grid.size(); cell++) {
            List<Choice> choices = grid.choices(cell);
            try {
                Scenario scenario = ScenarioReader.read(document(choices), almanac);
                request(scenario, choices);
                return scenario;
            } catch (BadInputException e) {
                fault = fault == null ? new BadInputException(faults(e, choices)) : fault;
            }
        }
        throw Objects.requireNonNull(fault);
    }

    public SweepGrid grid() {
        return grid;
    }

    public PropagatorKind kind() {
        return kind;
    }

    public Optional<SampleOrder> samples() {
        return samples;
    }

    public Optional<Planning> planning() {
        return planning;
    }

    /** The scenario of the first valid cell, before any planning. */
    public Scenario first() {
        return first;
    }

    /**
     * Flies one cell. Whatever goes wrong is its row's cause.
     *
     * @param jobs for its samples
     * @param scratch a folder for their statistics
     */
    Flown fly(List<Choice> choices, JobRunner jobs, Path scratch) {
        try {
            Document text = document(choices);
            Scenario scenario = ScenarioReader.read(text, almanac);
            Optional<PlanRequest> request = request(scenario, choices);
            if (request.isPresent()) {
                try {
                    text = withPlan(
                            text,
                            new Planner(mission(scenario, PropagatorKind.FAST))
                                    .attempt(request.get())
                                    .plan());
                } catch (NoSolutionException e) {
                    return lost(choices, new Sample.Fault(NO_PLAN, "", String.valueOf(e.getMessage())));
                }
                scenario = ScenarioReader.read(text, almanac);
            }
            Mission mission = mission(scenario, kind);
            return new Flown(
                    choices,
                    samples.isPresent()
                            ? CellStudy.fly(new MonteCarloStudy(mission, samples.get()), jobs, scratch)
                            : Figures.of(scenario, mission.fly()),
                    Optional.of(text));
        } catch (BadInputException e) {
            return lost(choices, new Sample.Fault(BAD_INPUT, "", String.join("; ", faults(e, choices))));
        } catch (MissingDataException e) {
            return lost(choices, new Sample.Fault(BAD_INPUT, "", String.valueOf(e.getMessage())));
        } catch (CancellationException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            return lost(choices, Sample.Fault.of(e));
        }
    }

    private Document document(List<Choice> choices) {
        return base.with(grid.settings(choices).stream()
                .filter(setting -> !setting.startsWith(Variation.ARRIVE + "="))
                .toList());
    }

    private Optional<PlanRequest> request(Scenario scenario, List<Choice> choices) {
        int key = grid.paths().indexOf(Variation.ARRIVE);
        return planning.map(how -> how.request.apply(
                scenario,
                key < 0 ? Optional.empty() : Optional.of(choices.get(key).text())));
    }

    private static Document withPlan(Document bare, String plan) {
        return Document.parse(bare.yaml() + "\n" + plan, Path.of("planned.yaml"), List.of());
    }

    /** The reader takes every setting for a {@code --set}. */
    private List<String> faults(BadInputException e, List<Choice> choices) {
        return e.faults().stream()
                .map(fault -> grid.settings(choices).stream().anyMatch(setting -> fault.startsWith("--set " + setting))
                        ? fault.replaceFirst("--set", "--vary")
                        : fault)
                .toList();
    }

    private Mission mission(Scenario scenario, PropagatorKind wanted) {
        if (wanted != kind) {
            return Mission.of(scenario, wanted);
        }
        synchronized (warmed) {
            Mission same = warmed.computeIfAbsent(
                    new Forces(scenario.environment(), scenario.epoch()), key -> Mission.of(scenario, kind));
            if (warmed.size() > PROPAGATORS_KEPT) {
                warmed.remove(warmed.keySet().iterator().next());
            }
            return new Mission(scenario, kind, same.propagator(), same.onBoard(), same.sunlight());
        }
    }

    private static Flown lost(List<Choice> choices, Sample.Fault fault) {
        return new Flown(
                choices, new Figures(List.of(), new Sample(-1, Optional.of(fault), new double[0])), Optional.empty());
    }
}
