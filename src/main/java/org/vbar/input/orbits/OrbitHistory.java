package org.vbar.input.orbits;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.input.text.Wording;

/** The orbits that a file gives for one object, of which one is to be flown. */
final class OrbitHistory {
    /** A TLE's epoch is rounded to 0.864 ms. */
    private static final double ROUNDING = 1e-3;

    /** Two element sets of one orbit agree within this, in metres. */
    private static final double SAME_ORBIT = 1000;

    private final String file;
    private final List<Catalogue.Chosen> orbits;
    private final FileContext context;

    OrbitHistory(String file, List<Catalogue.Chosen> orbits, FileContext context) {
        this.file = file;
        this.context = context;
        this.orbits =
                orbits.stream().sorted(Comparator.comparingDouble(this::time)).toList();
    }

    /** Whether each name gives way to the next for good, as when a new object is identified. Names side by side are several objects. */
    boolean isOneRenamedObject() {
        Set<String> past = new HashSet<>();
        List<Catalogue.Chosen> named = orbits.stream()
                .filter(orbit -> !orbit.entry().untagged().isEmpty())
                .toList();
        for (int i = 1; i < named.size(); i++) {
            String old = named.get(i - 1).entry().untagged();
            String name = named.get(i).entry().untagged();
            if (!name.equals(old)
                    && (!past.add(old)
                            || past.contains(name)
                            || time(named.get(i)) - time(named.get(i - 1)) < ROUNDING)) {
                return false;
            }
        }
        return true;
    }

    /** The nearest in time. Segments and post-manoeuvre sets are fitted forward from their epochs, so of them it is the one in force. */
    Catalogue.Chosen at(double time) {
        Catalogue.Chosen nearest =
                Collections.min(orbits, Comparator.comparingDouble(orbit -> Math.abs(time(orbit) - time)));
        boolean forward = orbits.stream()
                .anyMatch(orbit ->
                        isPostManoeuvre(orbit) || orbit.entry().upperName().contains("[SEGMENT"));
        Catalogue.Chosen chosen = !forward
                ? nearest
                : orbits.stream()
                        .filter(orbit -> time(orbit) <= time + ROUNDING)
                        .reduce((earlier, later) -> later)
                        .or(() -> orbits.stream()
                                .filter(orbit -> !isPostManoeuvre(orbit))
                                .findFirst())
                        .orElse(nearest);
        orbits.stream()
                .filter(orbit -> isPostManoeuvre(orbit) && time(orbit) > time + ROUNDING)
                .findFirst()
                .ifPresent(next ->
                        context.warn(file + ": " + Wording.quoted(next.entry().name())
                                + " holds only after a manoeuvre, from " + context.utc(time(next))
                                + (next.equals(chosen)
                                        ? ", and is flown before it. Get the set from before the manoeuvre"
                                        : ". That manoeuvre is not flown")));
        if (orbits.stream().anyMatch(other -> !other.equals(chosen) && contradict(chosen, other))) {
            context.warn(
                    file + " holds different orbits for " + chosen.entry().label() + " at " + context.utc(time(chosen))
                            + ", and only one is flown. Give each a name of its own, and choose it with object");
        }
        return chosen;
    }

    private static boolean isPostManoeuvre(Catalogue.Chosen orbit) {
        return orbit.entry().upperName().endsWith("[PM]");
    }

    private boolean contradict(Catalogue.Chosen one, Catalogue.Chosen other) {
        return Math.abs(time(one) - time(other)) < ROUNDING
                && isPostManoeuvre(one) == isPostManoeuvre(other)
                && position(one).distance(position(other)) > SAME_ORBIT;
    }

    private Vector3D position(Catalogue.Chosen chosen) {
        return (chosen.orbit() instanceof ElementSet set
                        ? set.sgp4(set.epoch()).at(0)
                        : ((StateVector) chosen.orbit()).state())
                .position();
    }

    private double time(Catalogue.Chosen chosen) {
        if (chosen.orbit() instanceof ElementSet set) {
            return set.epoch().durationFrom(context.epoch());
        }
        return chosen.orbit() instanceof StateVector opm ? opm.state().time() : 0;
    }
}
