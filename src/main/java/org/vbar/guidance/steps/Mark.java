package org.vbar.guidance.steps;

import org.vbar.guidance.Action;
import org.vbar.guidance.Pilot;

/** Only names a moment, which may fall within another step. */
public record Mark() implements Action {
    @Override
    public void fly(Pilot pilot, double time) {}
}
