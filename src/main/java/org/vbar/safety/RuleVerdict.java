package org.vbar.safety;

import java.util.Optional;

/**
 * How one rule fared.
 * @param margin the metres by which it was kept, negative if it was broken; NaN if it never applied
 * @param pass where it was broken, or came nearest to that; absent if it never applied
 * @param step the place in the plan of the step that is answerable; -1 before the first
 * @param text all of it in words
 */
public record RuleVerdict(
        Rule rule, boolean broken, double margin, Optional<CriticalPoint> pass, int step, String text) {}
