package org.vbar.output.report;

import java.util.Optional;

/** A rectangle of a picture, with y downward. */
record Box(double x, double y, double width, double height) {
    static Box around(double x, double y, double radius) {
        return new Box(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    double right() {
        return x + width;
    }

    double bottom() {
        return y + height;
    }

    boolean holds(double px, double py) {
        return px >= x && px <= right() && py >= y && py <= bottom();
    }

    boolean holds(Box other) {
        return holds(other.x, other.y) && holds(other.right(), other.bottom());
    }

    boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    Fields fields() {
        return new Fields()
                .with("x", number(x))
                .with("y", number(y))
                .with("width", number(width))
                .with("height", number(height));
    }

    /** A coordinate, to a tenth of a point. */
    static String number(double value) {
        return Double.toString(Math.rint(10 * value) / 10 + 0.0);
    }

    /** A straight line. */
    record Segment(double x1, double y1, double x2, double y2) {
        String path() {
            return "M" + number(x1) + "," + number(y1) + "L" + number(x2) + "," + number(y2);
        }

        double length() {
            return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
        }

        double xAt(double part) {
            return part == 1 ? x2 : x1 + part * (x2 - x1);
        }

        double yAt(double part) {
            return part == 1 ? y2 : y1 + part * (y2 - y1);
        }
    }

    /** The part of a line that lies within, after Liang and Barsky. A line with an end at NaN has none. */
    Optional<Segment> clip(Segment line) {
        double[] toward = {line.x1 - line.x2, line.x2 - line.x1, line.y1 - line.y2, line.y2 - line.y1};
        double[] room = {line.x1 - x, right() - line.x1, line.y1 - y, bottom() - line.y1};
        double enter = 0;
        double leave = 1;
        for (int side = 0; side < toward.length; side++) {
            if (Double.isNaN(toward[side]) || (toward[side] == 0 && room[side] < 0)) {
                return Optional.empty();
            } else if (toward[side] < 0) {
                enter = Math.max(enter, room[side] / toward[side]);
            } else if (toward[side] > 0) {
                leave = Math.min(leave, room[side] / toward[side]);
            }
        }
        return enter > leave
                ? Optional.empty()
                : Optional.of(new Segment(line.xAt(enter), line.yAt(enter), line.xAt(leave), line.yAt(leave)));
    }
}
