package org.vbar.orbit;

import java.util.Locale;
import java.util.Optional;

/**
 * The orbit that brings the chaser back to where it is, after whole revolutions, just as the target gets there. One
 * burn along the velocity enters it; if the two share an orbit, the same burn reversed leaves it.
 *
 * @param entry the state just after the first burn
 * @param burn the first burn; negative brakes
 */
public record PhasingOrbit(State entry, double burn, int revolutions) {

    private static final int MOST_REVOLUTIONS = 10_000;

    /** For a target on the chaser's own orbit. */
    public static PhasingOrbit of(State chaser, double ahead, int revolutions) {
        requireClosed(chaser);
        return of(chaser, Kepler.propagate(chaser, Conic.timeThrough(chaser, ahead)), ahead, revolutions);
    }

    /**
     * Finds the orbit.
     *
     * @param ahead the angle from the chaser forward to the target, negative behind; whole turns count as laps
     * @throws NoSolutionException if the orbit would dip too low to last
     */
    public static PhasingOrbit of(State chaser, State target, double ahead, int revolutions) {
        requireClosed(target);
        State entry = enter(chaser, target, ahead, revolutions).orElseThrow(() -> {
            int enough = revolutions;
            while (enough < MOST_REVOLUTIONS
                    && enter(chaser, target, ahead, enough).isEmpty()) {
                enough++;
            }
            return new NoSolutionException(String.format(
                    Locale.ROOT,
                    "gaining %.1f deg in %d revolution%s takes the perigee under %.0f km. %s give up a lap and let the"
                            + " target come round.",
                    Math.toDegrees(ahead),
                    revolutions,
                    revolutions == 1 ? "" : "s",
                    chaser.body().safeAltitude() / 1000,
                    enough < MOST_REVOLUTIONS ? "Take at least " + enough + " revolutions, or" : "Instead,"));
        });
        return new PhasingOrbit(entry, entry.speed() - chaser.speed(), revolutions);
    }

    public double duration() {
        return revolutions * entry.period();
    }

    private static Optional<State> enter(State chaser, State target, double ahead, int revolutions) {
        double period = Conic.timeThrough(target, 2 * Math.PI * revolutions - ahead) / revolutions;
        if (period <= chaser.body().period(chaser.radius() / 2)) {
            return Optional.empty();
        }
        double speed = Math.sqrt(
                chaser.body().mu() * (2 / chaser.radius() - 1 / chaser.body().semiMajorAxis(period)));
        State entry = chaser.withVelocity(chaser.velocity().scalarMultiply(speed / chaser.speed()));
        return Conic.perigeeRadius(entry)
                        < chaser.body().radius() + chaser.body().safeAltitude()
                ? Optional.empty()
                : Optional.of(entry);
    }

    private static void requireClosed(State state) {
        if (!state.isBound()) {
            throw new NoSolutionException("phasing needs a closed orbit, and this one escapes. Circularize first.");
        }
    }
}
