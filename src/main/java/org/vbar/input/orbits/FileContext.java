package org.vbar.input.orbits;

import java.util.Optional;
import java.util.function.Consumer;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.environment.Almanac;
import org.vbar.environment.FrameName;
import org.vbar.input.text.Wording;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/**
 * The scenario that an orbit file is read for.
 *
 * @param epoch mission elapsed time zero
 * @param warnings takes what is doubtful in a file, but no fault
 */
public record FileContext(Almanac almanac, AbsoluteDate epoch, CentralBody body, Consumer<String> warnings) {
    void warn(String warning) {
        warnings.accept(warning);
    }

    /** With a mass of 1 kg. */
    State state(TimeStampedPVCoordinates row, Frame frame) {
        PVCoordinates pv = frame.equals(almanac.eme2000())
                ? row
                : frame.getKinematicTransformTo(almanac.eme2000(), row.getDate())
                        .transformOnlyPV(row);
        return new State(row.getDate().durationFrom(epoch), pv.getPosition(), pv.getVelocity(), 1, body);
    }

    /** To the second. */
    String utc(double time) {
        return almanac.utcText(epoch.shiftedBy(time), 0) + "Z";
    }

    /** Why states about this centre cannot be flown; empty if they can. */
    Optional<String> objectionToCentre(String centre) {
        if (centre.equalsIgnoreCase(body.title())) {
            return Optional.empty();
        }
        boolean other = centre.equalsIgnoreCase(body.companion().title());
        return Optional.of("the centre is " + Wording.quoted(centre) + ", but the scenario's is " + body.label() + ". "
                + (other ? "Set environment.body to " + body.companion().key() + ", or export" : "Export")
                + " the states about " + body.label());
    }

    /** Why states in this frame cannot be flown; empty if they can. Only the fixed frames mean the same at every body. */
    Optional<String> objectionToFrame(Frame frame, String name) {
        return body == CentralBody.EARTH
                        || frame.equals(almanac.eme2000())
                        || frame.equals(almanac.frame(FrameName.GCRF))
                ? Optional.empty()
                : Optional.of("the frame " + Wording.quoted(name)
                        + " is read only about the Earth. Export in EME2000 or ICRF");
    }
}
