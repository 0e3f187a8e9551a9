package org.vbar.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Flies every kind of step on every family of orbits. Each meets its aim at about the cost of a closed form, or fails
 * for a cause that the closed form shows too. {@code -Dvbar.rounds=100} makes it a hundred times as large.
 */
class EveryOrbitTest {
    private static final int ROUNDS = Integer.getInteger("vbar.rounds", 1);

    enum Property {
        NC(BurnProperties::phase),
        NH(BurnProperties::height),
        NPC(BurnProperties::plane),
        APSIS(BurnProperties::apsis),
        INTERCEPT(BurnProperties::intercept),
        MATCH(BurnProperties::match),
        NSR(BurnProperties::coelliptic),
        GUIDED(BurnProperties::guided),
        CIRCULARIZE(TransferProperties::circularize),
        HOHMANN(TransferProperties::hohmann),
        BIELLIPTIC(TransferProperties::bielliptic),
        PLANE_CHANGE(TransferProperties::planeChange),
        PHASING(TransferProperties::phasing),
        TIMED_HOHMANN(TransferProperties::timedHohmann),
        THRUST(SteeringProperties::spiral),
        EDELBAUM(SteeringProperties::edelbaum),
        LOW_THRUST(SteeringProperties::lowThrustIntercept),
        HOLD(SteeringProperties::hold),
        APPROACH(SteeringProperties::approach),
        HOP(SteeringProperties::hop),
        FLYAROUND(SteeringProperties::flyaround),
        DOCK(SteeringProperties::dock),
        BERTH(SteeringProperties::berth),
        ELEMENTS(SteeringProperties::elements);

        final Consumer<RandomOrbit> check;

        Property(Consumer<RandomOrbit> check) {
            this.check = check;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStepMeetsItsAimOrFailsForATrueCause(Property property) {
        List<String> faults = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (RandomOrbit.Family family : RandomOrbit.Family.values()) {
                String name = property + " " + family + " " + round;
                RandomOrbit orbit = new RandomOrbit(family, name.hashCode());
                try {
                    property.check.accept(orbit);
                } catch (AssertionError | RuntimeException fault) {
                    faults.add(name + ": " + fault + "\n" + orbit);
                }
            }
        }
        assertThat(faults).isEmpty();
    }
}
