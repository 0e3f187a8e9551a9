package org.vbar.output.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Finds places on a plot for labels that cover neither each other nor a marker, and the lines as little as they can. */
final class Labels {
    static final double HEIGHT = 16;

    private static final double FONT_SIZE = 13;
    private static final double CELL = 4;
    private static final double NEAR = 7;
    private static final double[] DISTANCES = {9, 20, 34, 52, 76};

    /** In sixteenths of a turn, the liked ones first: above, below, then the corners. */
    private static final int[] DIRECTIONS = {12, 4, 14, 10, 2, 6, 0, 8, 13, 11, 3, 5, 15, 9, 1, 7};

    private static final double COST_OF_INK = 9;
    private static final double COST_OF_CROSSING = 30;

    /** A label's box, and the line to it from its point if they are apart. */
    record Place(Box box, Optional<Box.Segment> leader) {}

    private final Box area;
    private final List<Box> taken = new ArrayList<>();
    private final List<Box> markers = new ArrayList<>();
    private final BitSet ink = new BitSet();

    Labels(Box area) {
        this.area = area;
    }

    /** A generous width for bold Helvetica, since the viewer chooses the font. */
    static double widthOf(String text) {
        return FONT_SIZE * text.codePoints().mapToDouble(Labels::ems).sum();
    }

    /** Cuts a name that would crowd a picture. */
    static String brief(String name, int longest) {
        return name.codePointCount(0, name.length()) <= longest
                ? name
                : name.substring(0, name.offsetByCodePoints(0, longest - 1)) + "…";
    }

    private static double ems(int letter) {
        if (" .,:;'!/ijltfI()-r".indexOf(letter) >= 0) {
            return 0.34;
        } else if ("mwMW%@…ЖМШЩЮжмшщю".indexOf(letter) >= 0 || letter >= 0x2E80) {
            return 1;
        }
        return Character.isUpperCase(letter) ? 0.76 : 0.59;
    }

    void keepClear(Box box) {
        taken.add(box);
    }

    void addMarker(double x, double y, double radius) {
        markers.add(Box.around(x, y, radius));
        keepClear(Box.around(x, y, radius));
    }

    /** A line within the area that labels should rather not cover. */
    void avoid(Box.Segment line) {
        int parts = (int) (line.length() / CELL) + 1;
        for (int i = 0; i <= parts; i++) {
            ink.set(cell(line.xAt((double) i / parts), line.yAt((double) i / parts)));
        }
    }

    private int cell(double x, double y) {
        int columns = (int) (area.width() / CELL) + 1;
        int row = (int) ((y - area.y()) / CELL);
        return row * columns + (int) ((x - area.x()) / CELL);
    }

    /** Takes the best place for a label of a point, if there is any room. */
    Optional<Place> place(double x, double y, double width) {
        Optional<Place> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (double distance : DISTANCES) {
            for (int i = 0; i < DIRECTIONS.length && distance < least; i++) {
                double dx = Math.cos(DIRECTIONS[i] * Math.PI / 8);
                double dy = Math.sin(DIRECTIONS[i] * Math.PI / 8);
                Box.Segment leader = new Box.Segment(x, y, x + distance * dx, y + distance * dy);
                Box box = new Box(
                        leader.x2() + (lean(dx) - 1) * width / 2,
                        leader.y2() + (lean(dy) - 1) * HEIGHT / 2,
                        width,
                        HEIGHT);
                double cost =
                        distance + (area.holds(box) && isFree(box) ? cost(box, leader) : Double.POSITIVE_INFINITY);
                if (cost < least) {
                    least = cost;
                    best = Optional.of(
                            new Place(box, distance > DISTANCES[0] ? Optional.of(leader) : Optional.empty()));
                }
            }
        }
        best.ifPresent(place -> {
            taken.add(place.box());
            place.leader().ifPresent(leader -> taken.addAll(dots(leader)));
        });
        return best;
    }

    private static double lean(double direction) {
        return Math.max(-1, Math.min(1, 2 * direction));
    }

    private boolean isFree(Box box) {
        for (Box other : taken) {
            if (box.overlaps(other)) {
                return false;
            }
        }
        return true;
    }

    private double cost(Box box, Box.Segment leader) {
        double cost = 0;
        for (double y = box.y(); y <= box.bottom(); y += CELL) {
            cost += COST_OF_INK
                    * ink.get(cell(box.x(), y), cell(box.right(), y) + 1).cardinality();
        }
        // A label that stands beside another marker would be read as that one's.
        Box surroundings = new Box(box.x() - NEAR, box.y() - NEAR, box.width() + 2 * NEAR, box.height() + 2 * NEAR);
        for (Box marker : markers) {
            cost += marker.overlaps(surroundings) && !marker.holds(leader.x1(), leader.y1()) ? COST_OF_CROSSING : 0;
        }
        for (Box dot : dots(leader)) {
            cost += isFree(dot) ? 0 : COST_OF_CROSSING;
        }
        return cost;
    }

    /** A leader as small boxes, from where it has left its own marker. */
    private static List<Box> dots(Box.Segment leader) {
        List<Box> dots = new ArrayList<>();
        for (double out = 3 * CELL; out < leader.length() - 1; out += CELL) {
            dots.add(Box.around(leader.xAt(out / leader.length()), leader.yAt(out / leader.length()), 0.5));
        }
        return dots;
    }
}
