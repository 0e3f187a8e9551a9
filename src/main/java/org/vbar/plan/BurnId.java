package org.vbar.plan;

/** A burn by its step's place in the plan and its own place in that step, both from zero. */
public record BurnId(int step, int ordinal) {}
