package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vbar.orbit.LocalVector;

/**
 * The burns of the phasing, placed by the angle travelled, so that changing one does not move the others round the
 * orbit.
 *
 * @param gate the place of the gate
 */
record Sketch(List<Kick> kicks, double gate) {
    /** What a burn will be in the written plan. */
    enum Role {
        PHASE,
        HEIGHT,
        PLANE,
        GIVEN
    }

    record Kick(Role role, double place, LocalVector dv) {
        static Kick along(Role role, double place, double dv) {
            return new Kick(role, place, new LocalVector(0, dv, 0));
        }

        Kick plus(LocalVector more) {
            return new Kick(role, place, dv.plus(more));
        }
    }

    Sketch {
        kicks = kicks.stream().sorted(Comparator.comparingDouble(Kick::place)).toList();
    }

    Kick only(Role role) {
        return kicks.stream().filter(kick -> kick.role == role).findFirst().orElseThrow();
    }

    /** With the one burn of a role replaced. */
    Sketch with(Kick replacement) {
        List<Kick> others = new ArrayList<>(kicks);
        others.removeIf(kick -> kick.role == replacement.role);
        others.add(replacement);
        return new Sketch(others, gate);
    }

    /** Half way from this sketch's burns in plane to another's. */
    Sketch halfWayTo(Sketch other) {
        List<Kick> both = new ArrayList<>(List.of(only(Role.PLANE)));
        for (Sketch sketch : List.of(this, other)) {
            sketch.kicks.stream()
                    .filter(kick -> kick.role != Role.PLANE)
                    .forEach(kick -> both.add(new Kick(Role.GIVEN, kick.place, kick.dv.times(0.5))));
        }
        return new Sketch(both, gate);
    }
}
