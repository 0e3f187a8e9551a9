package org.vbar.propagation.fast;

import static java.lang.Math.fma;
import static org.vbar.propagation.fast.JacksonPiece.NODE;
import static org.vbar.propagation.fast.JacksonPiece.NODES;
import static org.vbar.propagation.fast.JacksonPiece.STEPS;
import static org.vbar.propagation.fast.JacksonRule.ACCELERATION;
import static org.vbar.propagation.fast.JacksonRule.BEFORE;
import static org.vbar.propagation.fast.JacksonRule.DENSE;
import static org.vbar.propagation.fast.JacksonRule.OWN;
import static org.vbar.propagation.fast.JacksonRule.POSITION;
import static org.vbar.propagation.fast.JacksonRule.VELOCITY;
import static org.vbar.propagation.fast.JacksonRule.WINDOW;

import org.jspecify.annotations.Nullable;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;

/**
 * The Gauss-Jackson method for long, near-circular coasts, at one force evaluation a step. The implicit corrector is
 * solved through the point mass's gradient in place of a second evaluation, which keeps it stable at long steps.
 */
final class GaussJackson {
    /** Above this drag in m/s2, the orbit changes too quickly for a fixed step. */
    private static final double MOST_DRAG = 1e-3;

    private final Forces forces;
    private final CentralBody body;
    private final double lowestRadius;
    private final Triple r = new Triple();
    private final Triple v = new Triple();
    private final Triple a = new Triple();
    private final Triple drag = new Triple();
    private boolean calm;

    GaussJackson(Forces forces) {
        this.forces = forces;
        this.body = forces.body();
        this.lowestRadius = body.radius() + body.safeAltitude() * 13 / 10;
    }

    /** Below this the air is too thick for a fixed step, or the ground too near to go unwatched. */
    double lowestRadius() {
        return lowestRadius;
    }

    /** The run from a state, given the flight for a window of steps around it; null if it does not stay calm. */
    @Nullable
    JacksonPiece start(State centre, double step, Trajectory around) {
        double[] nodes = new double[NODE * NODES];
        double[] attitude = forces.attitude(centre.time());
        calm = true;
        for (int j = 0; j < WINDOW; j++) {
            State state = around.at(centre.time() + (j - BEFORE) * step);
            r.set(
                    state.position().getX(),
                    state.position().getY(),
                    state.position().getZ());
            v.set(
                    state.velocity().getX(),
                    state.velocity().getY(),
                    state.velocity().getZ());
            evaluate(state.time(), step, 1 / centre.mass(), attitude);
            nodes[NODE * j] = a.x;
            nodes[NODE * j + 1] = a.y;
            nodes[NODE * j + 2] = a.z;
        }
        double[] position = centre.position().toArray();
        double[] velocity = centre.velocity().toArray();
        for (int axis = 0; axis < 3; axis++) {
            double second = position[axis] / (step * step);
            double first = velocity[axis] / step;
            for (int j = 0; j < WINDOW; j++) {
                second -= DENSE[0][j] * nodes[NODE * j + axis];
                first -= DENSE[1][j] * nodes[NODE * j + axis];
            }
            nodes[NODE * BEFORE + 3 + axis] = second;
            for (int j = BEFORE + 1; j < WINDOW; j++) {
                second += first;
                first += nodes[NODE * j + axis];
                nodes[NODE * j + 3 + axis] = second;
            }
        }
        return run(nodes, centre.time(), step, centre.mass());
    }

    /** The run after another; null if it does not stay calm. */
    @Nullable
    JacksonPiece after(JacksonPiece before) {
        double[] nodes = new double[NODE * NODES];
        System.arraycopy(before.nodes, NODE * STEPS, nodes, 0, NODE * WINDOW);
        calm = true;
        return run(nodes, before.last().time(), before.step, before.last().mass());
    }

    private @Nullable JacksonPiece run(double[] nodes, double start, double step, double mass) {
        double[] attitude = forces.attitude(start);
        for (int node = WINDOW; node < NODES && calm; node++) {
            advance(nodes, NODE * node, start + (node - BEFORE) * step, step, 1 / mass, attitude);
        }
        return calm ? new JacksonPiece(start, step, nodes, mass, body) : null;
    }

    private void advance(double[] nodes, int at, double time, double step, double inverseMass, double[] attitude) {
        int last = at - NODE;
        double firstX = nodes[last + 3] - nodes[last - 3] + nodes[last];
        double firstY = nodes[last + 4] - nodes[last - 2] + nodes[last + 1];
        double firstZ = nodes[last + 5] - nodes[last - 1] + nodes[last + 2];
        nodes[at + 3] = nodes[last + 3] + firstX;
        nodes[at + 4] = nodes[last + 4] + firstY;
        nodes[at + 5] = nodes[last + 5] + firstZ;
        double square = step * step;
        r.set(
                square * (nodes[at + 3] + history(POSITION, nodes, at)),
                square * (nodes[at + 4] + history(POSITION, nodes, at + 1)),
                square * (nodes[at + 5] + history(POSITION, nodes, at + 2)));
        v.set(
                step * (firstX + five(VELOCITY, 0, nodes, at)),
                step * (firstY + five(VELOCITY, 0, nodes, at + 1)),
                step * (firstZ + five(VELOCITY, 0, nodes, at + 2)));
        double inverse = evaluate(time, step, inverseMass, attitude);

        // The surprise in the acceleration moves the node, and so changes the point mass's pull, and so on.
        double gain = OWN * square * body.mu() * inverse * inverse * inverse;
        double across = gain * (gain - 1);
        double dx = a.x - history(ACCELERATION, nodes, at);
        double dy = a.y - history(ACCELERATION, nodes, at + 1);
        double dz = a.z - history(ACCELERATION, nodes, at + 2);
        double along = 3 * gain * (1 + gain) * inverse * inverse * (dx * r.x + dy * r.y + dz * r.z);
        nodes[at] = a.x + across * dx + along * r.x;
        nodes[at + 1] = a.y + across * dy + along * r.y;
        nodes[at + 2] = a.z + across * dz + along * r.z;
    }

    /** The weighted sum of one component over the ten nodes before a place. */
    private static double history(double[] weights, double[] nodes, int at) {
        return five(weights, 0, nodes, at - 5 * NODE) + five(weights, 5, nodes, at);
    }

    /** Written out, since the compiler makes more overhead than arithmetic of a loop so short. */
    private static double five(double[] weights, int first, double[] nodes, int at) {
        double sum = weights[first] * nodes[at - 5 * NODE];
        sum = fma(weights[first + 1], nodes[at - 4 * NODE], sum);
        sum = fma(weights[first + 2], nodes[at - 3 * NODE], sum);
        sum = fma(weights[first + 3], nodes[at - 2 * NODE], sum);
        return fma(weights[first + 4], nodes[at - NODE], sum);
    }

    /** Sets {@link #a} from {@link #r} and {@link #v}, and returns the inverse of the radius. */
    private double evaluate(double time, double step, double inverseMass, double[] attitude) {
        double square = r.x * r.x + r.y * r.y + r.z * r.z;
        double radius = Math.sqrt(square);
        double inverse = radius * (1 / square);
        forces.gravity(time, r.x, r.y, r.z, inverse, a);
        forces.drag(time, r, v, radius, inverse, inverseMass, attitude, drag);
        if (forces.hasSunOrMoon()) {
            forces.addSunAndMoon(time, r, v, inverseMass, step, a);
        }
        double central = -body.mu() * inverse * inverse * inverse;
        a.add(central * r.x + drag.x, central * r.y + drag.y, central * r.z + drag.z);
        if (!(radius > lowestRadius && drag.x * drag.x + drag.y * drag.y + drag.z * drag.z < MOST_DRAG * MOST_DRAG)) {
            calm = false;
        }
        return inverse;
    }
}
