package org.vbar.propagation.fast;

import static java.lang.Math.fma;
import static org.vbar.propagation.fast.GaussRule.NODES;
import static org.vbar.propagation.fast.GaussRule.POINTS;
import static org.vbar.propagation.fast.GaussRule.POSITION;
import static org.vbar.propagation.fast.GaussRule.TAIL;
import static org.vbar.propagation.fast.GaussRule.VELOCITY;
import static org.vbar.propagation.fast.GaussRule.sum;

import java.util.Arrays;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.stepping.SteppedTrajectory;

/**
 * Gauss-Legendre collocation, of order 16 at a step's end: it needs no history and flies anything. Its equations are
 * solved by cheap sweeps under the point mass and J2, so that the whole gravity field is evaluated only once a node.
 */
final class Collocation {
    /** The velocity in m/s that drag and thrust may leave unresolved within a step, or unsettled between rounds. */
    private static final double RESOLUTION = 2e-5;

    private static final int MOST_ROUNDS = 12;
    private static final double SHORTEST_STEP = 1e-6;

    private final Forces forces;
    private final CentralBody body;
    private final @Nullable Thrust thrust;
    private final Nodes position = new Nodes();
    private final Nodes acceleration = new Nodes();

    /** The acceleration that depends on position alone, less the point mass and J2. */
    private final Nodes field = new Nodes();

    /** Drag and thrust. */
    private final Nodes push = new Nodes();

    private final double[] flow = new double[POINTS];
    private final Triple r = new Triple();
    private final Triple v = new Triple();
    private final Triple a = new Triple();

    /** A vector at each node. */
    private static final class Nodes {
        final double[] x = new double[POINTS];
        final double[] y = new double[POINTS];
        final double[] z = new double[POINTS];

        void set(int i, double newX, double newY, double newZ) {
            x[i] = newX;
            y[i] = newY;
            z[i] = newZ;
        }
    }

    Collocation(Forces forces, @Nullable Thrust thrust) {
        this.forces = forces;
        this.body = forces.body();
        this.thrust = thrust;
    }

    /** A step of the given signed length, or a shorter one where drag or thrust change quickly. */
    CollocationPiece step(State from, double length) {
        double slack = 1;
        double end = from.time() + length;
        while (true) {
            double half = 0.5 * (end - from.time());
            double excess = solve(from, half) / RESOLUTION;
            if (excess <= slack) {
                return piece(from, end, half);
            }
            // No shrinking at the limit itself, so that the step stays a continuous function of the state.
            end = from.time() + 2 * half * (excess < 1e5 ? FastMath.pow(excess, -1.0 / 6) : 0.125);
            slack = 4;
            if (Math.abs(end - from.time()) < SHORTEST_STEP) {
                throw SteppedTrajectory.cannotIntegrate(from);
            }
        }
    }

    /** Returns the velocity error that the step leaves; infinite or NaN if its equations do not settle. */
    private double solve(State from, double half) {
        double[] attitude = forces.attitude(from.time() + half);
        guess(from, half);
        accelerate(attitude);
        if (thrust != null) {
            evaluatePush(from, half, attitude);
            accelerate(attitude);
        }
        sweepTwice(from, half, attitude);
        evaluateField(from, half);
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            if (round == 2 && forces.hasSunOrMoon()) {
                // Far from the Earth they move the nodes by kilometres, which the first evaluation did not know.
                evaluateField(from, half);
            }
            double change = evaluatePush(from, half, attitude);
            sweepTwice(from, half, attitude);
            if (round >= 2 && Math.abs(half) * change < RESOLUTION) {
                return Math.abs(half) / POINTS * (tail(0) + tail(1));
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Starts from the f and g series of two-body motion, with their circular part taken further. */
    private void guess(State from, double half) {
        Vector3D p = from.position();
        Vector3D w = from.velocity();
        double inverseSquare = 1 / p.getNormSq();
        double u = body.mu() * inverseSquare * Math.sqrt(inverseSquare);
        double climb = (p.getX() * w.getX() + p.getY() * w.getY() + p.getZ() * w.getZ()) * inverseSquare;
        double fourth = (3 * w.getNormSq() * inverseSquare - 2 * u - 15 * climb * climb) * (1.0 / 24);
        for (int i = 0; i < POINTS; i++) {
            double t = half * (1 + NODES[i]);
            double turn = u * t * t;
            double f = 1 + turn * (-0.5 + t * (0.5 * climb + t * fourth) - turn * turn * (1.0 / 720));
            double g = t * (1 + turn * (-1.0 / 6 + 0.25 * climb * t + turn * (1.0 / 120)));
            position.set(i, f * p.getX() + g * w.getX(), f * p.getY() + g * w.getY(), f * p.getZ() + g * w.getZ());
            field.set(i, 0, 0, 0);
            push.set(i, 0, 0, 0);
            flow[i] = 0;
        }
    }

    private void sweepTwice(State from, double half, double[] attitude) {
        Vector3D p = from.position();
        Vector3D w = from.velocity();
        for (int sweep = 0; sweep < 2; sweep++) {
            integrate(p.getX(), half * w.getX(), half * half, acceleration.x, position.x);
            integrate(p.getY(), half * w.getY(), half * half, acceleration.y, position.y);
            integrate(p.getZ(), half * w.getZ(), half * half, acceleration.z, position.z);
            accelerate(attitude);
        }
    }

    /** {@link GaussRule#sum} for all the nodes, with the accelerations held in registers. */
    private static void integrate(double start, double rate, double scale, double[] accelerations, double[] positions) {
        double a0 = accelerations[0];
        double a1 = accelerations[1];
        double a2 = accelerations[2];
        double a3 = accelerations[3];
        double a4 = accelerations[4];
        double a5 = accelerations[5];
        double a6 = accelerations[6];
        double a7 = accelerations[7];
        double middle = start + rate;
        for (int i = 0; i < POINTS; i++) {
            int k = i * POINTS;
            double early = fma(POSITION[k + 1], a1, POSITION[k] * a0);
            double late = fma(POSITION[k + 5], a5, POSITION[k + 4] * a4);
            early = fma(POSITION[k + 3], a3, fma(POSITION[k + 2], a2, early));
            late = fma(POSITION[k + 7], a7, fma(POSITION[k + 6], a6, late));
            positions[i] = fma(scale, early + late, fma(NODES[i], rate, middle));
        }
    }

    /** The point mass and J2 at the present positions, plus the other forces as last evaluated. */
    private void accelerate(double[] attitude) {
        double flattening = forces.flattening();
        for (int i = 0; i < POINTS; i++) {
            double x = position.x[i];
            double y = position.y[i];
            double z = position.z[i];
            double inverseSquare = 1 / (x * x + y * y + z * z);
            double inverseCube = inverseSquare * Math.sqrt(inverseSquare);
            double north = attitude[6] * x + attitude[7] * y + attitude[8] * z;
            double bulge = flattening * inverseSquare * inverseCube;
            double radial = bulge * (5 * north * north * inverseSquare - 1) - body.mu() * inverseCube;
            double polar = -2 * bulge * north;
            acceleration.set(
                    i,
                    radial * x + (polar * attitude[6] + (field.x[i] + push.x[i])),
                    radial * y + (polar * attitude[7] + (field.y[i] + push.y[i])),
                    radial * z + (polar * attitude[8] + (field.z[i] + push.z[i])));
        }
    }

    /** Replaces the sweeps' gravity by the whole of it, keeping the difference for the sweeps to come. */
    private void evaluateField(State from, double half) {
        for (int i = 0; i < POINTS; i++) {
            double time = from.time() + half * (1 + NODES[i]);
            r.set(position.x[i], position.y[i], position.z[i]);
            double inverse = 1 / Math.sqrt(r.x * r.x + r.y * r.y + r.z * r.z);
            forces.gravity(time, r.x, r.y, r.z, inverse, a);
            if (forces.hasSunOrMoon()) {
                setVelocity(from, half, i);
                forces.addSunAndMoon(time, r, v, 1 / mass(from, half, i), half * VELOCITY[POINTS * POINTS + i], a);
            }
            double central = -body.mu() * inverse * inverse * inverse;
            a.add(central * r.x + push.x[i], central * r.y + push.y[i], central * r.z + push.z[i]);
            field.x[i] += a.x - acceleration.x[i];
            field.y[i] += a.y - acceleration.y[i];
            field.z[i] += a.z - acceleration.z[i];
            acceleration.set(i, a.x, a.y, a.z);
        }
    }

    /** Evaluates drag and thrust anew, and returns the mean change in them. */
    private double evaluatePush(State from, double half, double[] attitude) {
        if (thrust == null && !forces.hasDrag()) {
            return 0;
        }
        double change = 0;
        for (int i = 0; i < POINTS; i++) {
            double time = from.time() + half * (1 + NODES[i]);
            double mass = mass(from, half, i);
            r.set(position.x[i], position.y[i], position.z[i]);
            setVelocity(from, half, i);
            double radius = Math.sqrt(r.x * r.x + r.y * r.y + r.z * r.z);
            forces.drag(time, r, v, radius, 1 / radius, 1 / mass, attitude, a);
            if (thrust != null) {
                State state = new State(time, new Vector3D(r.x, r.y, r.z), new Vector3D(v.x, v.y, v.z), mass, body);
                Vector3D direction = thrust.steering().direction(state);
                double scale = thrust.force() / mass;
                a.add(scale * direction.getX(), scale * direction.getY(), scale * direction.getZ());
                flow[i] = thrust.massFlow() * thrust.steering().flow(state, direction);
            }
            double dx = a.x - push.x[i];
            double dy = a.y - push.y[i];
            double dz = a.z - push.z[i];
            change += Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
            acceleration.set(i, acceleration.x[i] + dx, acceleration.y[i] + dy, acceleration.z[i] + dz);
            push.set(i, a.x, a.y, a.z);
        }
        return change / POINTS;
    }

    private void setVelocity(State from, double half, int place) {
        Vector3D w = from.velocity();
        v.set(
                w.getX() + half * sum(VELOCITY, place, acceleration.x),
                w.getY() + half * sum(VELOCITY, place, acceleration.y),
                w.getZ() + half * sum(VELOCITY, place, acceleration.z));
    }

    private double mass(State from, double half, int place) {
        return thrust == null ? from.mass() : from.mass() - half * sum(VELOCITY, place, flow);
    }

    private double tail(int row) {
        double x = sum(TAIL, row, push.x);
        double y = sum(TAIL, row, push.y);
        double z = sum(TAIL, row, push.z);
        return Math.sqrt(x * x + y * y + z * z);
    }

    private CollocationPiece piece(State from, double end, double half) {
        Vector3D p = from.position();
        Vector3D w = from.velocity();
        setVelocity(from, half, POINTS);
        State last = new State(
                end,
                new Vector3D(
                        p.getX() + half * (2 * w.getX() + half * sum(POSITION, POINTS, acceleration.x)),
                        p.getY() + half * (2 * w.getY() + half * sum(POSITION, POINTS, acceleration.y)),
                        p.getZ() + half * (2 * w.getZ() + half * sum(POSITION, POINTS, acceleration.z))),
                new Vector3D(v.x, v.y, v.z),
                mass(from, half, POINTS),
                body);
        double[] rates = Arrays.copyOf(acceleration.x, (thrust == null ? 3 : 4) * POINTS);
        System.arraycopy(acceleration.y, 0, rates, POINTS, POINTS);
        System.arraycopy(acceleration.z, 0, rates, 2 * POINTS, POINTS);
        System.arraycopy(flow, 0, rates, 3 * POINTS, rates.length - 3 * POINTS);
        return new CollocationPiece(from, last, rates);
    }
}
