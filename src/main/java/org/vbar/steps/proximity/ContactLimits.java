package org.vbar.steps.proximity;

/** What a docking mechanism can take at first contact. */
public record ContactLimits(double minClosingSpeed, double closingSpeed, double lateralOffset, double lateralSpeed) {}
