package org.vbar.dispersion;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How the flights of a study differ from their scenario. Thrust, Isp, mass, drag area and density are in fractions of
 * their nominal values.
 *
 * @param navigation for each step of the plan; empty if perfect
 * @param execution for each step of the plan; empty if perfect
 */
public record Dispersions(
        Spread launchTime,
        Initial initialState,
        Initial targetState,
        List<StateError> navigation,
        Filter filter,
        List<Gates> execution,
        Spread thrust,
        Spread isp,
        Spread mass,
        Spread dragArea,
        Spread density) {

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

    /** The end of the mission counts as its last step. */
    public StateError navigationAt(int step) {
        return navigation.isEmpty() ? StateError.NONE : navigation.get(Math.min(step, navigation.size() - 1));
    }

    public Gates executionAt(int step) {
        return execution.isEmpty() ? Gates.NONE : execution.get(step);
    }

    /** Those that are not zero. */
    public List<Source> sources() {
        return Arrays.stream(Source.values()).filter(source -> !lacks(source)).toList();
    }

    /** With every other source taken away. */
    public Dispersions only(Source source) {
        return new Dispersions(
                source == Source.LAUNCH_TIME ? launchTime : Spread.NONE,
                source == Source.INITIAL_STATE ? initialState : Initial.NONE,
                source == Source.TARGET_STATE ? targetState : Initial.NONE,
                source == Source.NAVIGATION ? navigation : List.of(),
                source == Source.NAVIGATION ? filter : Filter.NONE,
                source == Source.EXECUTION ? execution : List.of(),
                source == Source.THRUST ? thrust : Spread.NONE,
                source == Source.ISP ? isp : Spread.NONE,
                source == Source.MASS ? mass : Spread.NONE,
                source == Source.DRAG_AREA ? dragArea : Spread.NONE,
                source == Source.DENSITY ? density : Spread.NONE);
    }

    private boolean lacks(Source source) {
        return switch (source) {
            case LAUNCH_TIME -> launchTime.isNone();
            case INITIAL_STATE -> initialState.error().isNone();
            case TARGET_STATE -> targetState.error().isNone();
            case NAVIGATION -> filter == Filter.NONE && navigation.stream().allMatch(StateError::isNone);
            case EXECUTION -> execution.stream().allMatch(Gates::isNone);
            case THRUST -> thrust.isNone();
            case ISP -> isp.isNone();
            case MASS -> mass.isNone();
            case DRAG_AREA -> dragArea.isNone();
            case DENSITY -> density.isNone();
        };
    }
}
