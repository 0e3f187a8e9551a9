package org.vbar.benchmark;

import java.util.Arrays;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.frames.Frame;
import org.orekit.models.earth.atmosphere.NRLMSISE00;
import org.orekit.models.earth.atmosphere.NRLMSISE00InputParameters;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.Orbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.ToleranceProvider;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.PVCoordinates;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.Environment.SpaceWeather;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/**
 * The baseline: a coast as Orekit's tutorials set one up, with none of Vbar's code in the loop. Stock ITRF (IERS 2010,
 * no tidal terms), Holmes-Featherstone, NRLMSISE-00 with Orekit's analytical Sun, and DormandPrince853 in the
 * propagator's default equinoctial elements, its quickest choice here. Nothing is stored along the way.
 */
public final class StockOrekit {
    private static final double MILLIMETRE = 1e-3;

    private final Almanac almanac;
    private final AbsoluteDate epoch;
    private final Frame itrf;
    private final NormalizedSphericalHarmonicsProvider field;
    private final NRLMSISE00 atmosphere;

    /** For gravity with or without steady drag. Set-up that a user would do once is done here, outside the timing. */
    public StockOrekit(Almanac almanac, Environment environment, AbsoluteDate epoch) {
        if (environment.sun() || environment.companion() || environment.solarPressure()) {
            throw new IllegalArgumentException("the baseline has gravity and drag only");
        }
        this.almanac = almanac;
        this.epoch = epoch;
        this.itrf = almanac.context().getFrames().getITRF(IERSConventions.IERS_2010, true);
        this.field = almanac.gravity(environment.body(), environment.degree(), environment.order(), epoch);
        this.atmosphere = environment
                .atmosphere()
                .map(weather -> new NRLMSISE00(
                        new Weather((SpaceWeather.Steady) weather),
                        new AnalyticalSolarPositionProvider(almanac.context()),
                        new OneAxisEllipsoid(CentralBody.EARTH.radius(), CentralBody.EARTH.flattening(), itrf),
                        almanac.context().getTimeScales().getUT1(IERSConventions.IERS_2010, true)))
                .orElse(null);
    }

    /** One vehicle's state after a coast at 1 mm tolerance. Measurement (A) is this once for each vehicle. */
    public State coast(State from, Surfaces surfaces, double duration) {
        return coast(from, surfaces, duration, MILLIMETRE);
    }

    public State coast(State from, Surfaces surfaces, double duration, double tolerance) {
        Orbit orbit = new CartesianOrbit(
                new PVCoordinates(from.position(), from.velocity()),
                almanac.eme2000(),
                epoch.shiftedBy(from.time()),
                CentralBody.EARTH.mu());
        double[][] tolerances =
                ToleranceProvider.getDefaultToleranceProvider(tolerance).getTolerances(orbit, OrbitType.EQUINOCTIAL);
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-3, 1000, tolerances[0], tolerances[1]),
                new FrameAlignedProvider(almanac.eme2000()));
        propagator.addForceModel(new HolmesFeatherstoneAttractionModel(itrf, field));
        if (atmosphere != null && surfaces.dragArea() > 0) {
            propagator.addForceModel(new DragForce(atmosphere, new IsotropicDrag(surfaces.dragArea(), 1)));
        }
        propagator.setInitialState(new SpacecraftState(orbit).withMass(from.mass()));
        SpacecraftState end = propagator.propagate(orbit.getDate().shiftedBy(duration));
        return new State(
                from.time() + duration, end.getPosition(), end.getVelocity(), end.getMass(), CentralBody.EARTH);
    }

    private record Weather(SpaceWeather.Steady steady) implements NRLMSISE00InputParameters {
        @Override
        public AbsoluteDate getMinDate() {
            return AbsoluteDate.PAST_INFINITY;
        }

        @Override
        public AbsoluteDate getMaxDate() {
            return AbsoluteDate.FUTURE_INFINITY;
        }

        @Override
        public double getDailyFlux(AbsoluteDate date) {
            return steady.f107();
        }

        @Override
        public double getAverageFlux(AbsoluteDate date) {
            return steady.f107();
        }

        @Override
        public double[] getAp(AbsoluteDate date) {
            double[] ap = new double[7];
            Arrays.fill(ap, steady.ap());
            return ap;
        }
    }
}
