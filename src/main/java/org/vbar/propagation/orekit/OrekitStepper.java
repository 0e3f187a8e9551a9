package org.vbar.propagation.orekit;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.errors.OrekitException;
import org.orekit.forces.ForceModel;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.AbsolutePVCoordinates;
import org.vbar.environment.Surroundings;
import org.vbar.orbit.State;
import org.vbar.propagation.stepping.Piece;
import org.vbar.propagation.stepping.SteppedTrajectory;
import org.vbar.propagation.stepping.Stepper;

/** Takes the rule's steps on Orekit. Error control is the safety net: it splits a step in thick air or at a kink. */
final class OrekitStepper implements Stepper {
    private static final double POSITION_TOLERANCE = 1e-2;
    private static final double VELOCITY_TOLERANCE = 1e-3 * POSITION_TOLERANCE;
    private static final double SHORTEST_STEP = 1e-9;
    private static final double LONGEST_STEP = 1e12;
    private static final int MOST_EVALUATIONS = 100_000;

    /** An edge of the shadow within so many seconds is the one that the step before stopped at. */
    private static final double SAME_EDGE = 0.1;

    private final Surroundings surroundings;
    private final boolean shadowed;
    private final StepRule rule;
    private final NumericalPropagator propagator;
    private final List<ODEStateInterpolator> steps = new ArrayList<>();

    OrekitStepper(Surroundings surroundings, StepRule rule, List<ForceModel> forces) {
        this.surroundings = surroundings;
        this.rule = rule;
        this.shadowed = forces.stream().anyMatch(SolarRadiationPressure.class::isInstance);
        double p = POSITION_TOLERANCE / (rule.fineness() * rule.fineness());
        double v = VELOCITY_TOLERANCE / (rule.fineness() * rule.fineness());
        var integrator = new DormandPrince853Integrator(
                SHORTEST_STEP, LONGEST_STEP, new double[] {p, p, p, v, v, v, 1e-9}, new double[] {0, 0, 0, 0, 0, 0, 1e-9
                });
        // The integrator cuts this to the time asked for, so its first try is the rule's step.
        integrator.setInitialStepSize(LONGEST_STEP);
        integrator.setMaxEvaluations(MOST_EVALUATIONS);
        integrator.addStepHandler(steps::add);
        propagator = new NumericalPropagator(integrator, new FrameAlignedProvider(surroundings.eme2000()));
        // Plain position and velocity have no singular orbits.
        propagator.setOrbitType(null);
        propagator.setResetAtEnd(false);
        forces.forEach(propagator::addForceModel);
    }

    @Override
    public void advance(State from, int direction, List<Piece> pieces) {
        double end = integrate(from, rule.end(from, direction));
        if (shadowed) {
            // Orekit cuts a step at the shadow's edge after integrating across it. Take it again, up to the edge.
            for (ODEStateInterpolator step : steps.subList(0, steps.size() - 1)) {
                double length = step.getCurrentState().getTime();
                if (Math.abs(length) > SAME_EDGE) {
                    end = integrate(from, from.time() + length);
                    break;
                }
            }
        }
        double start = from.time();
        for (int i = 0; i < steps.size(); i++) {
            ODEStateInterpolator step = steps.get(i);
            double stop = i == steps.size() - 1
                    ? end
                    : from.time() + step.getCurrentState().getTime();
            if (direction * (stop - start) > 0) {
                pieces.add(new DensePiece(step, start, stop, from.body()));
                start = stop;
            }
        }
    }

    /** Fills {@link #steps} and returns the time that they reach. */
    private double integrate(State from, double end) {
        AbsoluteDate date = surroundings.epoch().shiftedBy(from.time());
        steps.clear();
        double reached = end;
        try {
            var coordinates = new AbsolutePVCoordinates(surroundings.eme2000(), date, from.position(), from.velocity());
            propagator.resetInitialState(new SpacecraftState(coordinates).withMass(from.mass()));
            propagator.propagate(date, surroundings.epoch().shiftedBy(end));
        } catch (OrekitException | MathRuntimeException e) {
            // The steps before the trouble are good, and may hold the trajectory's end.
            if (!steps.isEmpty()) {
                reached = from.time()
                        + steps.get(steps.size() - 1).getCurrentState().getTime();
            }
        }
        if (steps.isEmpty() || reached == from.time()) {
            throw SteppedTrajectory.cannotIntegrate(from);
        }
        return reached;
    }
}
