package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.ErrorChannel;
import org.vbar.dispersion.Source;
import org.vbar.dispersion.StateError;
import org.vbar.simulation.Expectations;
import org.vbar.simulation.Mission;
import org.vbar.vehicle.RocketEngine;

/**
 * The errors that are settled before a flight starts, in a fixed order. First come those that only set the start, and
 * then those that last.
 */
record Inputs(Mission mission, List<ErrorChannel> channels) {
    /** The components of the two initial states. */
    static final int OF_STATES = 2 * StateError.SIZE;

    /** Those and the launch time. */
    static final int OF_START = OF_STATES + 1;

    static Inputs of(Mission mission) {
        List<String> engines = mission.scenario().plan().steps().stream()
                .flatMap(step -> step.firing().engines().stream())
                .map(RocketEngine::name)
                .distinct()
                .toList();
        List<ErrorChannel> channels = new ArrayList<>();
        for (Source state : List.of(Source.INITIAL_STATE, Source.TARGET_STATE)) {
            IntStream.range(0, StateError.SIZE)
                    .forEach(component -> channels.add(new ErrorChannel(state, String.valueOf(component))));
        }
        channels.add(new ErrorChannel(Source.LAUNCH_TIME, ""));
        for (Source.Property property : Source.Property.values()) {
            channels.addAll(ErrorChannel.scaling(property, engines));
        }
        return new Inputs(mission, List.copyOf(channels));
    }

    int size() {
        return channels.size();
    }

    int placeOf(ErrorChannel channel) {
        return channels.indexOf(channel);
    }

    Dispersions dispersions() {
        return mission.scenario().dispersions();
    }

    Expectations expectations() {
        return new Expectations(mission.scenario(), dispersions());
    }

    /** Whether the scenario has this error at all. */
    boolean matters(int place) {
        return dispersions().sources().contains(channels.get(place).source());
    }

    /** The engine that gives a step's continuous thrust. */
    RocketEngine engineOf(int step) {
        return mission.scenario().plan().step(step).firing().engines().get(0);
    }
}
