package org.vbar.study.planning;

import java.util.List;
import java.util.Optional;
import org.vbar.plan.Plan;
import org.vbar.vehicle.Firing;

/** A plan that the planner has made, with comments for whoever edits it. */
record WrittenPlan(List<String> heading, List<Paragraph> paragraphs) {
    /** Steps that stand together, under a comment if that is not empty. */
    record Paragraph(String comment, List<PlannedStep> steps) {}

    Plan plan(Firing firing) {
        return new Plan(
                paragraphs.stream()
                        .flatMap(paragraph -> paragraph.steps.stream())
                        .map(step -> step.step(firing))
                        .toList(),
                Optional.empty());
    }

    /** As the {@code plan} of a scenario file. */
    String yaml() {
        StringBuilder text = new StringBuilder();
        heading.forEach(line -> text.append("# ").append(line).append('\n'));
        String gap = "plan:\n";
        for (Paragraph paragraph : paragraphs) {
            text.append(gap).append(paragraph.comment.isEmpty() ? "" : "  # " + paragraph.comment + "\n");
            paragraph.steps.forEach(step -> text.append(step.yaml()));
            gap = "\n";
        }
        return text.toString();
    }
}
