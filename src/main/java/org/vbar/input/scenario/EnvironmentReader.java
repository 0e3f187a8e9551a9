package org.vbar.input.scenario;

import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.Environment.SpaceWeather;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.CentralBody;

/** Reads a scenario's {@code environment}. What is left out is as in {@link Environment#DEFAULT}. */
public final class EnvironmentReader {
    /** The degree of EGM2008, the largest field in common use. */
    private static final int MAX_DEGREE = 2190;

    private EnvironmentReader() {}

    public static Environment read(Section environment, Almanac almanac, AbsoluteDate epoch) {
        CentralBody body =
                environment.find("body").map(v -> v.choice(CentralBody.class)).orElse(CentralBody.EARTH);
        Section gravity = environment.sectionOrEmpty("gravity");
        int degree = gravity.find("degree").map(v -> v.integer(0, MAX_DEGREE)).orElse(Environment.DEFAULT.degree());
        int order = gravity.find("order").map(v -> v.integer(0, MAX_DEGREE)).orElse(degree);
        gravity.check(order <= degree, "order", "cannot be more than the degree, " + degree);
        almanac.gravityShortfall(body, degree).ifPresent(shortfall -> gravity.fault("degree", shortfall));
        Optional<SpaceWeather> air = environment
                .find("atmosphere")
                .map(v -> atmosphere(v, almanac, epoch))
                .orElse(body.hasAir() ? Environment.DEFAULT.atmosphere() : Optional.empty());
        environment.check(body.hasAir() || air.isEmpty(), "atmosphere", body.label() + " has no air. Leave this out");
        environment.check(
                !environment.flag(body.key()),
                body.key(),
                body.label() + " is the central body, and always pulls. For the pull of "
                        + body.companion().label() + ", write "
                        + body.companion().key() + ": true");
        return new Environment(
                body,
                degree,
                order,
                air.filter(weather -> body.hasAir()),
                environment.flag("sun"),
                environment.flag(body.companion().key()),
                environment.flag("solar_pressure"));
    }

    private static Optional<SpaceWeather> atmosphere(Value value, Almanac almanac, AbsoluteDate epoch) {
        if (value.is("none")) {
            return Optional.empty();
        }
        Section air = value.section();
        String model = air.find("model")
                .map(v -> v.choice(List.of("nrlmsise00", "none")))
                .orElse("nrlmsise00");
        // The activity is read even with no model, so that one --set can switch the atmosphere off.
        SpaceWeather steady = new SpaceWeather.Steady(
                air.find("f107").map(v -> v.number(50, 400)).orElse(SpaceWeather.MODERATE.f107()),
                air.find("ap").map(v -> v.number(0, 400)).orElse(SpaceWeather.MODERATE.ap()));
        boolean measured = air.find("weather")
                .map(v -> v.choice(List.of("steady", "measured")).equals("measured"))
                .orElse(false);
        if (model.equals("none")) {
            return Optional.empty();
        }
        if (!measured) {
            return Optional.of(steady);
        }
        air.atMostOneOf("weather", "f107");
        air.atMostOneOf("weather", "ap");
        almanac.spaceWeatherShortfall(epoch).ifPresent(shortfall -> air.fault("weather", shortfall));
        return Optional.of(new SpaceWeather.Measured());
    }
}
