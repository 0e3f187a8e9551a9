package org.vbar.output.report;

import static org.vbar.output.report.Box.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.units.Words;

/** One plot of the relative-motion picture, worked out into the numbers and texts that its template needs. */
final class MotionPlot {
    /** A plot keeps one scale on both axes unless the path would fill less than this part of its height. */
    private static final double LEAST_FILL = 0.4;

    private static final double ALWAYS_TO_SCALE = 3000;

    /** A path whose text is longer than this is drawn with a finer pen. */
    private static final int DENSE = 50_000;

    private final DrawnFlight drawn;
    private final View view;
    private final Box area;
    private final Scale along;
    private final Scale radial;
    private final boolean toScale;
    private final Labels labels;
    private final double[] times;
    private final double[] xs;
    private final double[] ys;

    MotionPlot(DrawnFlight drawn, View view, Box area) {
        this.drawn = drawn;
        this.view = view;
        this.area = area;
        Scale x =
                Scale.around(view.low().along(), view.high().along(), 0.04, 78 / area.width(), area.right(), area.x());
        Scale y = Scale.around(view.low().radial(), view.high().radial(), 0.1, 0.18, area.bottom(), area.y());
        double fill = y.metresPerPoint() / x.metresPerPoint();
        this.toScale =
                (fill > LEAST_FILL && fill < 10) || Math.max(x.high() - x.low(), y.high() - y.low()) < ALWAYS_TO_SCALE;
        double common = Math.max(x.metresPerPoint(), y.metresPerPoint());
        this.along = toScale ? x.withMetresPerPoint(common) : x;
        this.radial = toScale ? y.withMetresPerPoint(common) : y;
        this.labels = new Labels(area);
        this.times = drawn.path().times();
        this.xs = Arrays.stream(drawn.path().values(0)).map(along::at).toArray();
        this.ys = Arrays.stream(drawn.path().values(1)).map(radial::at).toArray();
    }

    /** The closer view is the one that the next plot shows, if any. */
    Map<String, Object> fields(char letter, Optional<View> closer) {
        boolean acrossInKm = along.suitsKilometres();
        boolean upInKm = toScale ? acrossInKm : radial.suitsKilometres();
        String reach = Double.isFinite(view.reach()) ? " " + Words.briefLength(view.reach()) : "";
        List<Scale.Tick> rows = radial.ticks(26, upInKm);
        Fields fields = area.fields()
                .with("title", "(" + letter + ") " + view.word() + reach)
                .with("scale", scaleNote())
                .with("middle", number(area.width() / 2))
                .with("halfway", number(area.height() / 2))
                .with("acrossUnit", acrossInKm ? "km" : "m")
                .with("upUnit", upInKm ? "km" : "m")
                .with(
                        "columns",
                        ticks(
                                along.ticks(Math.max(44, 8.5 * widest(along.ticks(44, acrossInKm))), acrossInKm),
                                area.x()))
                .with("rows", ticks(rows, area.y()))
                .with("upTitleAt", number(Math.min(60, 15 + 6.7 * widest(rows))))
                .with("targetX", number(along.at(0)))
                .with("targetY", number(radial.at(0)));
        bars(fields);
        lines(fields);
        fields.with("planned", drawn.planned().map(this::plain).orElse(""));
        Markers markers = new Markers(drawn, area, new Markers.Spot(along.at(0), radial.at(0)), this::spot);
        fields.with("markers", markers.shapes(closer)).with("labels", markers.labelled(labels, closer));
        return fields.map();
    }

    private static List<Map<String, String>> ticks(List<Scale.Tick> ticks, double origin) {
        return ticks.stream()
                .map(tick -> Map.of("at", number(tick.at() - origin), "text", tick.text()))
                .toList();
    }

    private static int widest(List<Scale.Tick> ticks) {
        return ticks.stream().mapToInt(tick -> tick.text().length()).max().orElse(0);
    }

    private String scaleNote() {
        double stretch = along.metresPerPoint() / radial.metresPerPoint();
        String factor = BigDecimal.valueOf(Math.max(stretch, 1 / stretch))
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
        return toScale ? "to scale" : (stretch > 1 ? "vertical" : "horizontal") + " scale × " + factor;
    }

    private void bars(Fields fields) {
        double x = along.at(0);
        double y = radial.at(0);
        Box vbar = new Box(area.x() + 4, y - area.y() < 20 ? y + 3 : y - 18, 48, 14);
        // The name goes to the side that the path is less likely to be on.
        boolean behind = view.low().along() + view.high().along() < 0;
        boolean left = x + 105 > area.right() || (behind && x - 100 > area.x());
        Box rbar = new Box(left ? x - 97 : x + 5, area.bottom() - 18, 100, 14);
        labels.keepClear(vbar);
        labels.keepClear(rbar);
        for (Box.Segment bar : List.of(
                new Box.Segment(area.x(), y, area.right(), y), new Box.Segment(x, area.y(), x, area.bottom()))) {
            labels.avoid(bar);
        }
        fields.with("vbar", vbar.fields().map())
                .with(
                        "rbar",
                        rbar.fields()
                                .with(
                                        "body",
                                        drawn.flight()
                                                .scenario()
                                                .environment()
                                                .body()
                                                .title())
                                .map());
    }

    private void lines(Fields fields) {
        double[] twilights = drawn.twilights();
        List<Exertion> burns = drawn.exertions();
        Pen day = new Pen();
        Pen night = new Pen();
        Pen powered = new Pen();
        int passed = 0;
        int burn = 0;
        for (int i = 1; i < times.length; i++) {
            double time = (times[i - 1] + times[i]) / 2;
            while (passed < twilights.length && twilights[passed] <= time) {
                passed++;
            }
            while (burn < burns.size() && burns.get(burn).end() < time) {
                burn++;
            }
            for (Box.Segment line : area.clip(new Box.Segment(xs[i - 1], ys[i - 1], xs[i], ys[i])).stream()
                    .toList()) {
                labels.avoid(line);
                (passed % 2 == 0 ? day : night).draw(line);
                if (burn < burns.size() && burns.get(burn).start() < time) {
                    powered.draw(line);
                }
            }
        }
        boolean dense = day.path.length() + night.path.length() > DENSE;
        fields.with("day", day.path.toString())
                .with("night", night.path.toString())
                .with("powered", powered.path.toString())
                .with("weight", dense ? "0.7" : "2.2")
                .with("poweredWeight", dense ? "2.5" : "8");
    }

    private String plain(Curve curve) {
        double[] x = Arrays.stream(curve.values(0)).map(along::at).toArray();
        double[] y = Arrays.stream(curve.values(1)).map(radial::at).toArray();
        Pen pen = new Pen();
        for (int i = 1; i < x.length; i++) {
            area.clip(new Box.Segment(x[i - 1], y[i - 1], x[i], y[i])).ifPresent(pen::draw);
        }
        return pen.path.toString();
    }

    /** Writes an SVG path, lifting only where one line does not follow from the last. */
    private static final class Pen {
        final StringBuilder path = new StringBuilder();
        String at = "";

        void draw(Box.Segment line) {
            String from = number(line.x1()) + "," + number(line.y1());
            String to = number(line.x2()) + "," + number(line.y2());
            if (!from.equals(to)) {
                path.append(from.equals(at) ? "" : "M" + from).append('L').append(to);
                at = to;
            }
        }
    }

    /** Where the drawn path is at a time. */
    private Markers.Spot spot(double time) {
        int found = Arrays.binarySearch(times, time);
        int before = Math.max(0, found >= 0 ? found : -found - 2);
        int after = Math.min(times.length - 1, before + 1);
        if (found >= 0 || times[after] == times[before]) {
            return new Markers.Spot(xs[before], ys[before]);
        }
        Box.Segment chord = new Box.Segment(xs[before], ys[before], xs[after], ys[after]);
        double part = (time - times[before]) / (times[after] - times[before]);
        return new Markers.Spot(chord.xAt(part), chord.yAt(part));
    }
}
