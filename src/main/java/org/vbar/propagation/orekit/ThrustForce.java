package org.vbar.propagation.orekit;

import java.util.List;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.propagation.FieldSpacecraftState;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.numerical.TimeDerivativesEquations;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.ParameterDriver;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Thrust;

/** A steered, throttled thrust as an Orekit force. */
record ThrustForce(Thrust thrust, CentralBody body, AbsoluteDate epoch) implements ForceModel {
    @Override
    public void addContribution(SpacecraftState state, TimeDerivativesEquations equations) {
        State own = own(state);
        Vector3D direction = thrust.steering().direction(own);
        equations.addNonKeplerianAcceleration(direction.scalarMultiply(thrust.force() / state.getMass()));
        equations.addMassDerivative(-thrust.massFlow() * thrust.steering().flow(own, direction));
    }

    @Override
    public Vector3D acceleration(SpacecraftState state, double[] parameters) {
        return thrust.steering().direction(own(state)).scalarMultiply(thrust.force() / state.getMass());
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> acceleration(
            FieldSpacecraftState<T> state, T[] parameters) {
        throw new UnsupportedOperationException("a steering law has no derivatives");
    }

    @Override
    public boolean dependsOnPositionOnly() {
        return false;
    }

    @Override
    public List<ParameterDriver> getParametersDrivers() {
        return List.of();
    }

    private State own(SpacecraftState state) {
        return new State(
                state.getDate().durationFrom(epoch), state.getPosition(), state.getVelocity(), state.getMass(), body);
    }
}
