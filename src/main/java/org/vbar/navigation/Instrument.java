package org.vbar.navigation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.vbar.environment.Sunlight;
import org.vbar.events.Ticks;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Products;
import org.vbar.orbit.State;
import org.vbar.relative.RelativeState;

/** A sensor in one flight, with the biases that it really has. It is on the truth's side of the measurements. */
final class Instrument {
    /** Closer than this, in metres, the line of sight has no direction. */
    private static final double TOUCHING = 0.01;

    /** A sensor far out of range sleeps no longer than this, nor than the gap could take to close after such a burn. */
    private static final double LONGEST_SLEEP = 600;

    private static final double LARGE_BURN = 100;

    /** Whether it can measure, and if not, why. */
    enum View {
        CLEAR(""),
        FAR("out of range"),
        NEAR("too close"),
        HIDDEN("%s is in the way"),
        DARK("the target is in shadow"),
        OUT("it is out of service");

        private final String reason;

        View(String reason) {
            this.reason = reason;
        }

        String reason(CentralBody body) {
            return reason.formatted(body.label());
        }
    }

    private final Sensor sensor;
    private final DoubleSupplier normal;
    private final Vector3D[] biases;
    private double lastRead = Double.NEGATIVE_INFINITY;
    private double due = Double.NaN;
    private double outUntil = Double.NEGATIVE_INFINITY;
    private View view = View.FAR;

    Instrument(Sensor sensor, DoubleSupplier normal) {
        this.sensor = sensor;
        this.normal = normal;
        this.biases = new Vector3D[sensor.channels().size()];
        Arrays.setAll(
                biases,
                i -> draw(sensor.channels().get(i), sensor.channels().get(i).bias()));
    }

    Sensor sensor() {
        return sensor;
    }

    void blind(double until) {
        outUntil = Math.max(outUntil, until);
    }

    /** When it is next to be looked through. */
    double due(double now) {
        if (Double.isNaN(due)) {
            sleep(now, 0);
        }
        return due;
    }

    /** Whether it has been outside its working range for some minutes, and so will hardly be back soon. */
    boolean isDone(double now) {
        return (view == View.FAR || view == View.NEAR) && now - lastRead > LONGEST_SLEEP / 2;
    }

    View look(State chaser, State target, Sunlight sunlight) {
        View seen = judge(chaser, target, sunlight);
        view = seen == View.CLEAR && chaser.time() < outUntil ? View.OUT : seen;
        return view;
    }

    /** Another sensor is looked through. If this one is still far out of range, it need not wake the flight by itself. */
    void sleepOn(State chaser, State target) {
        double seconds = timeOutOfRange(chaser, target);
        if (view == View.FAR && chaser.time() + seconds > due) {
            sleep(chaser.time(), seconds);
        }
    }

    private double timeOutOfRange(State chaser, State target) {
        double speed = 2 * target.velocity().distance(chaser.velocity()) + LARGE_BURN;
        return Math.min(LONGEST_SLEEP, (target.position().distance(chaser.position()) - sensor.farthest()) / speed);
    }

    private View judge(State chaser, State target, Sunlight sunlight) {
        Vector3D sight = target.position().subtract(chaser.position());
        double range = sight.getNorm();
        if (range > sensor.farthest()) {
            sleep(chaser.time(), timeOutOfRange(chaser, target));
            return View.FAR;
        }
        sleep(chaser.time(), 0);
        if (sensor.kind() == Sensor.Kind.GPS) {
            return range < sensor.nearest() ? View.NEAR : View.CLEAR;
        }
        if (range < Math.max(TOUCHING, sensor.nearest())) {
            return View.NEAR;
        }
        double lowest = Math.max(0, Math.min(1, -Products.dot(chaser.position(), sight) / (range * range)));
        if (chaser.position().add(sight.scalarMultiply(lowest)).getNorm()
                < chaser.body().radius()) {
            return View.HIDDEN;
        }
        return sensor.kind() == Sensor.Kind.TRACKER && sunlight.margin(target) < 0 ? View.DARK : View.CLEAR;
    }

    /** Measures a true relative state, given in straight axes. */
    void read(double time, RelativeState truth, List<Reading> readings) {
        boolean wanders = Double.isFinite(sensor.biasTime()) && Double.isFinite(lastRead);
        double kept = wanders ? FastMath.exp((lastRead - time) / sensor.biasTime()) : 1;
        lastRead = time;
        for (int i = 0; i < biases.length; i++) {
            Sensor.Channel channel = sensor.channels().get(i);
            if (wanders) {
                biases[i] = draw(channel, channel.bias() * Math.sqrt(1 - kept * kept))
                        .add(biases[i].scalarMultiply(kept));
            }
            Vector3D error = biases[i].add(draw(channel, channel.noise()));
            Vector3D value =
                    channel.observable().value(Vectors.of(truth.position()), Vectors.of(truth.velocity()), error);
            readings.add(new Reading(sensor, channel, value));
        }
    }

    private void sleep(double now, double seconds) {
        due = Ticks.round(sensor.interval() * (Math.floor((now + seconds + Ticks.RESOLUTION) / sensor.interval()) + 1));
    }

    private Vector3D draw(Sensor.Channel channel, double sigma) {
        double first = sigma * normal.getAsDouble();
        return channel.observable().errors() == 1
                ? new Vector3D(first, 0, 0)
                : new Vector3D(first, sigma * normal.getAsDouble(), sigma * normal.getAsDouble());
    }
}
