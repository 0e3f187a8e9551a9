package org.vbar.dynamics.fast;

import static org.vbar.dynamics.fast.JacksonPiece.NODE;
import static org.vbar.dynamics.fast.JacksonPiece.NODES;
import static org.vbar.dynamics.fast.JacksonPiece.STEPS;
import static org.vbar.dynamics.fast.JacksonRule.BEFORE;
import static org.vbar.dynamics.fast.JacksonRule.DENSE;
import static org.vbar.dynamics.fast.JacksonRule.HISTORY;
import static org.vbar.dynamics.fast.JacksonRule.OWN;
import static org.vbar.dynamics.fast.JacksonRule.STEP;
import static org.vbar.dynamics.fast.JacksonRule.WINDOW;

import org.jspecify.annotations.Nullable;
import org.vbar.dynamics.Trajectory;
import org.vbar.orbit.Earth;
import org.vbar.orbit.State;

/**
 * The Gauss-Jackson method for long, near-circular coasts, at one force evaluation a step. The implicit corrector is
 * solved through the point mass's gradient in place of a second evaluation, which keeps it stable at long steps.
 */
final class GaussJackson {
    /** Below this radius, or above this drag in m/s2, the orbit changes too quickly for a fixed step. */
    static final double LOWEST = Earth.RADIUS + 130e3;

    private static final double MOST_DRAG = 1e-3;

    private final Forces forces;
    private final Triple r = new Triple();
    private final Triple v = new Triple();
    private final Triple a = new Triple();
    private final Triple drag = new Triple();
    private boolean calm;

    GaussJackson(Forces forces) {
        this.forces = forces;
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
        return calm ? new JacksonPiece(start, step, nodes, mass) : null;
    }

    private void advance(double[] nodes, int at, double time, double step, double inverseMass, double[] attitude) {
        double x = 0;
        double y = 0;
        double z = 0;
        double ax = 0;
        double ay = 0;
        double az = 0;
        double vx = 0;
        double vy = 0;
        double vz = 0;
        for (int j = 0; j < HISTORY; j++) {
            int past = at - NODE * (HISTORY - j);
            x += STEP[3 * j] * nodes[past];
            y += STEP[3 * j] * nodes[past + 1];
            z += STEP[3 * j] * nodes[past + 2];
            ax += STEP[3 * j + 1] * nodes[past];
            ay += STEP[3 * j + 1] * nodes[past + 1];
            az += STEP[3 * j + 1] * nodes[past + 2];
            vx += STEP[3 * j + 2] * nodes[past];
            vy += STEP[3 * j + 2] * nodes[past + 1];
            vz += STEP[3 * j + 2] * nodes[past + 2];
        }
        int last = at - NODE;
        double firstX = nodes[last + 3] - nodes[last - 3] + nodes[last];
        double firstY = nodes[last + 4] - nodes[last - 2] + nodes[last + 1];
        double firstZ = nodes[last + 5] - nodes[last - 1] + nodes[last + 2];
        nodes[at + 3] = nodes[last + 3] + firstX;
        nodes[at + 4] = nodes[last + 4] + firstY;
        nodes[at + 5] = nodes[last + 5] + firstZ;
        double square = step * step;
        r.set(
                square * (nodes[at + 3] + (x + OWN * ax)),
                square * (nodes[at + 4] + (y + OWN * ay)),
                square * (nodes[at + 5] + (z + OWN * az)));
        v.set(step * (firstX + vx), step * (firstY + vy), step * (firstZ + vz));
        double inverse = evaluate(time, step, inverseMass, attitude);

        // The surprise in the acceleration moves the node, and so changes the point mass's pull, and so on.
        double gain = OWN * square * Earth.MU * inverse * inverse * inverse;
        double across = -gain / (1 + gain);
        double dx = a.x - ax;
        double dy = a.y - ay;
        double dz = a.z - az;
        double along = (2 * gain / (1 - 2 * gain) - across) * inverse * inverse * (dx * r.x + dy * r.y + dz * r.z);
        nodes[at] = a.x + across * dx + along * r.x;
        nodes[at + 1] = a.y + across * dy + along * r.y;
        nodes[at + 2] = a.z + across * dz + along * r.z;
    }

    /** Sets {@link #a} from {@link #r} and {@link #v}, and returns the inverse of the radius. */
    private double evaluate(double time, double step, double inverseMass, double[] attitude) {
        double radius = Math.sqrt(r.x * r.x + r.y * r.y + r.z * r.z);
        double inverse = 1 / radius;
        forces.drag(time, r, v, radius, inverseMass, attitude, drag);
        forces.gravity(time, r.x, r.y, r.z, inverse, a);
        if (forces.hasSunOrMoon()) {
            forces.addSunAndMoon(time, r, v, inverseMass, step, a);
        }
        double central = -Earth.MU * inverse * inverse * inverse;
        a.add(central * r.x + drag.x, central * r.y + drag.y, central * r.z + drag.z);
        if (!(radius > LOWEST && drag.x * drag.x + drag.y * drag.y + drag.z * drag.z < MOST_DRAG * MOST_DRAG)) {
            calm = false;
        }
        return inverse;
    }
}
