package org.vbar.study.planning;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Apsides;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.simulation.World;

/**
 * The two ends of the phasing for one wish. Places on the way are angles that the chaser has travelled from the start.
 *
 * @param gate the chaser as the profile wants it, just after its burn at the gate
 * @param targetTravel the angle that the target travels from the start to the gate's time
 * @param first the place of the earliest burn
 * @param firstFloor the floor for the first half revolution of burns, lower if the chaser starts below the wish's
 */
record PhasingProblem(
        PlanRequest request,
        GuidanceModel model,
        World world,
        MeanOrbit chaser,
        MeanOrbit target,
        State gate,
        double targetTravel,
        double first,
        double firstFloor) {

    /** No burn comes sooner after the start than this angle, about eight minutes in low orbit. */
    static final double SETTLING = Math.toRadians(30);

    /** How far the Earth's flattening can take an orbit below the altitude of a burn at its apogee. */
    private static final double SAG = 25e3;

    static PhasingProblem of(PlanRequest request, GuidanceModel model, World world) {
        double start = world.start();
        State from = world.chaser().at(start);
        MeanOrbit target = MeanOrbit.of(world.target().at(start), model);
        Profile profile = request.profile();
        double gateTime = Math.rint(profile.gateTime(request.arrival(), target.period()));
        State atIntercept = Axes.CURVILINEAR.chaser(
                world.target().at(gateTime + profile.gateToIntercept * target.period()),
                profile.beforeIntercept(target.rate()),
                from.mass());
        State gate = model.propagator().coast(atIntercept, model.chaser()).at(gateTime);

        double first = SETTLING;
        double firstFloor = request.floor();
        Apsides apsides = Apsides.of(world.chaser(), start);
        if (apsides.perigee() < request.floor()) {
            Vector3D apogee = from.eccentricityVector().negate();
            double ahead = Math.atan2(
                    apogee.dotProduct(from.frame().along()),
                    apogee.dotProduct(from.frame().radial()));
            // An orbit that may not last is raised at its first apogee, or at once if that has passed.
            boolean urgent = apsides.perigee() < Math.min(request.floor(), apsides.apogee() - 2 * SAG);
            first = urgent && ahead > 0 ? ahead : urgent ? SETTLING / 6 : SETTLING;
            double altitude = world.chaser()
                    .at(Search.sweep(world.chaser(), start, first, Search.NEVER))
                    .altitude();
            firstFloor = Math.min(request.floor(), altitude - SAG);
        }
        return new PhasingProblem(
                request,
                model,
                world,
                MeanOrbit.of(from, model),
                target,
                gate,
                travel(world.target(), start, gateTime),
                first,
                firstFloor);
    }

    private static double travel(Trajectory vehicle, double from, double to) {
        double angle = 0;
        State state = vehicle.at(from);
        while (state.time() < to) {
            State next = vehicle.at(Math.min(to, state.time() + Search.secondsPerRadian(state)));
            angle += Vector3D.angle(state.position(), next.position());
            state = next;
        }
        return angle;
    }

    double seconds() {
        return gate.time() - world.start();
    }

    /** The floor for the orbit after a burn at a place. */
    double floorAfter(double place) {
        return place < first + 0.8 * Math.PI ? firstFloor : request.floor();
    }
}
