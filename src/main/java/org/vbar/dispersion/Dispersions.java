package org.vbar.dispersion;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How the flights of a study differ from their scenario.
 *
 * @param spreads of the launch time in seconds, and of each source that scales a property, as a fraction
 */
public record Dispersions(
        Map<Source, Spread> spreads,
        Initial initialState,
        Initial targetState,
        ByStep<StateError> navigation,
        Filter filter,
        ByStep<Gates> execution) {

    /** When the navigation filter runs. Its sensors' errors count as those of navigation. */
    public enum Filter {
        NONE,
        ON_ACQUISITION,
        FROM_START
    }

    /**
     * The error of a vehicle's orbit.
     *
     * @param time when it holds, if not at the start of the mission
     */
    public record Initial(StateError error, OptionalDouble time) {
        public static final Initial NONE = new Initial(StateError.NONE, OptionalDouble.empty());
    }

    public Spread spread(Source source) {
        return spreads.getOrDefault(source, Spread.NONE);
    }

    /** The variance of a property's error, as a fraction, from all the sources that scale it. */
    public double variance(Source.Property property) {
        double sum = 0;
        for (Source source : Source.values()) {
            sum += source.scales(property)
                    ? spread(source).sigma() * spread(source).sigma()
                    : 0;
        }
        return sum;
    }

    public StateError navigationAt(int step) {
        return navigation.at(step);
    }

    public Gates executionAt(int step) {
        return execution.at(step);
    }

    /** The same errors for the steps of the same names in another plan. */
    public Dispersions forSteps(List<String> steps) {
        return new Dispersions(
                spreads, initialState, targetState, navigation.forSteps(steps), filter, execution.forSteps(steps));
    }

    /** Those that are not zero. */
    public List<Source> sources() {
        return Arrays.stream(Source.values()).filter(this::has).toList();
    }

    /** With every other source taken away. */
    public Dispersions only(Source source) {
        return new Dispersions(
                Map.of(source, spread(source)),
                source == Source.INITIAL_STATE ? initialState : Initial.NONE,
                source == Source.TARGET_STATE ? targetState : Initial.NONE,
                source == Source.NAVIGATION ? navigation : ByStep.always(StateError.NONE),
                source == Source.NAVIGATION ? filter : Filter.NONE,
                source == Source.EXECUTION ? execution : ByStep.always(Gates.NONE));
    }

    private boolean has(Source source) {
        return switch (source) {
            case INITIAL_STATE -> !initialState.error().isNone();
            case TARGET_STATE -> !targetState.error().isNone();
            case NAVIGATION -> filter != Filter.NONE || navigation.atAnyStep(error -> !error.isNone());
            case EXECUTION -> execution.atAnyStep(gates -> !gates.isNone());
            default -> !spread(source).isNone();
        };
    }
}
