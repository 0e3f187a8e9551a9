package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.List;
import org.vbar.orbit.LocalVector;

/**
 * Burns that are placed by the angle travelled from the start, so that changing one does not move the others round the orbit.
 * The last is made at the goal, however small it is; its place only says on which lap.
 */
public record Sketch(List<Kick> kicks) {
    /**
     * One burn, in the chaser's axes.
     *
     * @param sag how far the real orbit before it goes below the mean one's perigee
     */
    public record Kick(double place, LocalVector dv, double sag) {
        Kick(double place, LocalVector dv) {
            this(place, dv, 0);
        }

        Kick at(double other) {
            return new Kick(other, dv, sag);
        }

        Kick with(LocalVector other) {
            return new Kick(place, other, sag);
        }
    }

    /** Some burns in order, and none at the goal. */
    static Sketch of(double end, List<Kick> before) {
        List<Kick> kicks = new ArrayList<>(before);
        kicks.add(new Kick(end, LocalVector.ZERO));
        return new Sketch(kicks);
    }

    public int size() {
        return kicks.size();
    }

    public Kick kick(int index) {
        return kicks.get(index);
    }

    public Kick last() {
        return kicks.get(kicks.size() - 1);
    }

    public double cost() {
        double sum = 0;
        for (Kick kick : kicks) {
            sum += kick.dv.norm();
        }
        return sum;
    }

    /** The angle of the coast that leads to a burn. */
    double coastBefore(int index) {
        return kick(index).place - (index == 0 ? 0 : kick(index - 1).place);
    }

    /** The index that a new burn at a place would have. */
    int indexFor(double place) {
        int index = 0;
        while (index < size() - 1 && kick(index).place <= place) {
            index++;
        }
        return index;
    }

    Sketch with(int index, Kick kick) {
        List<Kick> changed = new ArrayList<>(kicks);
        changed.set(index, kick);
        return new Sketch(changed);
    }

    Sketch plus(double place, LocalVector dv) {
        List<Kick> more = new ArrayList<>(kicks);
        int index = indexFor(place);
        more.add(index, new Kick(place, dv, kick(index).sag));
        return new Sketch(more);
    }

    /** With one burn's velocity change given to another. */
    Sketch merged(int from, int into) {
        List<Kick> fewer = new ArrayList<>(kicks);
        fewer.set(into, kick(into).with(kick(into).dv.plus(kick(from).dv)));
        fewer.remove(from);
        return new Sketch(fewer);
    }

    Sketch without(int index) {
        return with(index, kick(index).with(LocalVector.ZERO)).merged(index, index + 1);
    }

    /** With whole revolutions added to the coast before a burn. */
    Sketch delayed(int index, double revolutions) {
        List<Kick> later = new ArrayList<>(kicks);
        for (int i = index; i < size(); i++) {
            later.set(i, kick(i).at(kick(i).place + 2 * Math.PI * revolutions));
        }
        return new Sketch(later);
    }
}
