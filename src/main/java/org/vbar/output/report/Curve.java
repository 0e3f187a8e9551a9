package org.vbar.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named values against time, gathered in order and then thinned for a page. */
final class Curve {
    private final List<String> names;
    private final List<double[]> points = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private final BitSet corners = new BitSet();

    Curve(String... names) {
        this.names = List.of(names);
    }

    void add(double time, double... values) {
        times.add(time);
        points.add(values);
    }

    /** Thinning will keep the point that was added last. */
    void corner() {
        corners.set(points.size() - 1);
    }

    /** Breaks the line after the point that was added last. */
    void gap() {
        if (!points.isEmpty() && !Double.isNaN(points.get(points.size() - 1)[0])) {
            double[] nothing = new double[names.size()];
            Arrays.fill(nothing, Double.NaN);
            add(times.get(times.size() - 1), nothing);
        }
    }

    /**
     * Adds a point whose first value runs round a circle, between minus and plus half. If it has passed that seam, the
     * line goes out at one edge and comes in at the other.
     */
    void addAround(double half, double time, double... values) {
        double[] last = points.isEmpty() ? values : points.get(points.size() - 1);
        if (Math.abs(values[0] - last[0]) > half) {
            double edge = Math.copySign(Math.max(half, Math.abs(last[0])), last[0]);
            double before = Math.abs(edge - last[0]);
            double part = before == 0 ? 0 : before / (before + Math.abs(values[0] + edge));
            double[] seam = new double[values.length];
            Arrays.setAll(seam, c -> last[c] + part * (values[c] - last[c]));
            double then = times.get(times.size() - 1);
            seam[0] = edge;
            add(then + part * (time - then), seam.clone());
            gap();
            seam[0] = -edge;
            add(then + part * (time - then), seam);
        }
        add(time, values);
    }

    double[] times() {
        return times.stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] values(int channel) {
        return points.stream().mapToDouble(point -> point[channel]).toArray();
    }

    /**
     * The curve within a fraction of its size, at any zoom towards zero: a value is judged against its distance from
     * the origin or its channel's whole range, whichever is less.
     *
     * @param floor the least size that is worth a zoom
     * @param budget points, beyond corners and the edges of gaps
     */
    Curve thinned(double fraction, double floor, int budget) {
        double[][] channels = new double[names.size()][];
        Arrays.setAll(channels, this::values);
        double[] spans = Arrays.stream(channels).mapToDouble(Curve::span).toArray();
        double[] distances = points.stream().mapToDouble(Curve::norm).toArray();
        Thinning.Tolerance tolerance = (c, i) -> fraction * Math.max(floor, Math.min(spans[c], distances[i]));
        Curve thin = new Curve(names.toArray(String[]::new));
        for (int i : Thinning.keep(times(), channels, tolerance, corners, budget)) {
            thin.add(times.get(i), points.get(i));
        }
        return thin;
    }

    private static double norm(double[] point) {
        double sum = 0;
        for (double value : point) {
            sum += value * value;
        }
        return Math.sqrt(sum);
    }

    private static double span(double[] values) {
        var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** An array for each name, and one for {@code time}. */
    Map<String, Object> data() {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("time", times.stream().mapToDouble(Curve::instant).toArray());
        for (int c = 0; c < names.size(); c++) {
            float[] values = new float[points.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) points.get(i)[c];
            }
            data.put(names.get(c), values);
        }
        return data;
    }

    /** Every time on a page is rounded alike, so that a burn falls on its corner of a curve. */
    static double instant(double time) {
        return Math.rint(time * 1000) / 1000;
    }
}
