package org.vbar.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orekit.time.AbsoluteDate;
import org.vbar.dispersion.Dispersions;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.navigation.SensorSuite;
import org.vbar.plan.Plan;
import org.vbar.safety.SafetyRules;
import org.vbar.vehicle.Firing;

/**
 * A valid scenario.
 *
 * @param epoch mission elapsed time zero
 * @param usualFiring of a step that says nothing of its engine
 * @param recorded by step name
 * @param outputInterval seconds between trajectory rows, if the scenario fixes them
 */
public record Scenario(
        String name,
        Almanac almanac,
        AbsoluteDate epoch,
        Environment environment,
        Vehicle target,
        Vehicle chaser,
        Plan plan,
        Firing usualFiring,
        List<MissionEvent> events,
        List<Contingency> contingencies,
        Map<String, Recorded> recorded,
        Optional<SafetyRules> safety,
        Optional<SensorSuite> navigation,
        Dispersions dispersions,
        Optional<Double> outputInterval,
        ScenarioSource source) {

    public static final int FORMAT = 1;
    public static final int MAX_OUTPUT_ROWS = 250_000;

    public AbsoluteDate dateOf(double met) {
        return epoch.shiftedBy(met);
    }

    /** ISO 8601, to the millisecond. */
    public String utcOf(double met) {
        return almanac.utcText(dateOf(met), 3) + "Z";
    }

    public List<String> warnings() {
        return source.warnings();
    }

    /** The orbit files that it refers to. */
    public List<Path> files() {
        return source.files();
    }

    public StepPlaces places() {
        return new StepPlaces(plan, contingencies);
    }

    /**
     * The dispersions and the safety rules go with the steps' names.
     *
     * @throws IllegalArgumentException if a safety rule names a step that the new plan lacks
     */
    public Scenario withPlan(Plan other) {
        StepPlaces old = places();
        StepPlaces places = new StepPlaces(other, contingencies);
        Optional<SafetyRules> rules =
                safety.map(given -> given.forPlan(plan, other, place -> places.of(old.nameOf(place))));
        return new Scenario(
                name,
                almanac,
                epoch,
                environment,
                target,
                chaser,
                other,
                usualFiring,
                events,
                contingencies,
                recorded,
                rules,
                navigation,
                dispersions.forSteps(places.names()),
                outputInterval,
                outdated());
    }

    /** The rules number the steps of this scenario's plan. */
    public Scenario withSafety(Optional<SafetyRules> rules) {
        return new Scenario(
                name,
                almanac,
                epoch,
                environment,
                target,
                chaser,
                plan,
                usualFiring,
                events,
                contingencies,
                recorded,
                rules,
                navigation,
                dispersions,
                outputInterval,
                outdated());
    }

    /** With nothing that happens to the flight, and no contingency. */
    public Scenario withoutEvents() {
        return withoutContingencies().withEvents(List.of());
    }

    /** The flight as it is planned: with the events that guidance foresees, and no contingency. */
    public Scenario withoutSurprises() {
        return withoutContingencies()
                .withEvents(events.stream().filter(MissionEvent::known).toList());
    }

    public Scenario withEvents(List<MissionEvent> others) {
        return others.equals(events)
                ? this
                : new Scenario(
                        name,
                        almanac,
                        epoch,
                        environment,
                        target,
                        chaser,
                        plan,
                        usualFiring,
                        others,
                        contingencies,
                        recorded,
                        safety,
                        navigation,
                        dispersions,
                        outputInterval,
                        outdated());
    }

    private Scenario withoutContingencies() {
        if (contingencies.isEmpty()) {
            return this;
        }
        Optional<SafetyRules> rules =
                safety.map(given -> given.renumbered(place -> place <= plan.size() ? place : SafetyRules.NEVER));
        return new Scenario(
                name,
                almanac,
                epoch,
                environment,
                target,
                chaser,
                plan,
                usualFiring,
                events,
                List.of(),
                recorded,
                rules,
                navigation,
                dispersions,
                outputInterval,
                outdated());
    }

    private ScenarioSource outdated() {
        return new ScenarioSource.Outdated(warnings(), files());
    }

    /** The names of its events, then those of its contingencies. */
    public List<String> incidentNames() {
        return Stream.concat(
                        events.stream().map(MissionEvent::name),
                        contingencies.stream().map(Contingency::name))
                .toList();
    }
}
