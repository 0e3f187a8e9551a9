package org.vbar.input.scenario;

import static org.vbar.units.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.input.text.Wording;
import org.vbar.plan.Cause;
import org.vbar.plan.Condition;
import org.vbar.plan.Plan;
import org.vbar.safety.Rule;
import org.vbar.safety.SafetyRules;
import org.vbar.scenario.Contingency;
import org.vbar.scenario.Effect;
import org.vbar.scenario.MissionEvent;
import org.vbar.scenario.StepPlaces;

/**
 * Reads {@code contingencies}. Their plans come first, since events and rules may name their steps; what they refer to in
 * turn is checked once all else has been read.
 */
final class ContingenciesReader {
    private static final int MOST_CONTINGENCIES = 100;

    /** These end no step: they are verdicts on a whole flight. */
    private static final Set<Cause> NOT_OF_A_STEP = EnumSet.of(Cause.SAFETY, Cause.PASSIVE_SAFETY, Cause.ABORTED);

    private final Section root;
    private final List<Section> sections;
    private final List<Contingency> contingencies = new ArrayList<>();

    /** The reader reads the {@code plan} and {@code end} of a map. */
    ContingenciesReader(Section root, Calendar calendar, Plan plan, Function<Section, Plan> reader) {
        this.root = root;
        List<Value> items = root.find("contingencies").map(Value::list).orElse(List.of());
        if (items.size() > MOST_CONTINGENCIES) {
            root.fault("contingencies", "has " + items.size() + " items; the limit is " + MOST_CONTINGENCIES);
        }
        this.sections =
                items.stream().limit(MOST_CONTINGENCIES).map(Value::section).toList();
        Set<String> names = new HashSet<>();
        Set<String> steps = new HashSet<>(plan.names());
        for (Section keys : sections) {
            String name = StepNames.fresh(keys.get("name"), names, "contingency");
            Plan own = reader.apply(keys);
            for (int index = 0; index < own.size(); index++) {
                if (!steps.add(own.nameOf(index))) {
                    keys.get("plan")
                            .list()
                            .get(index)
                            .section()
                            .fault(
                                    "name",
                                    Wording.quoted(own.nameOf(index))
                                            + " is already the name of a step of another plan");
                }
            }
            Section during = keys.sectionOrEmpty("during");
            Optional<String> resume = keys.find("then")
                    .filter(Value::isMap)
                    .map(then -> then.section().get("resume").text());
            Contingency.Then then = resume.isPresent()
                    ? Contingency.Then.RESUME
                    : keys.find("then")
                            .map(value -> value.choice(
                                    Map.of("abort", Contingency.Then.ABORT, "complete", Contingency.Then.COMPLETE)))
                            .orElse(Contingency.Then.ABORT);
            contingencies.add(new Contingency(
                    name,
                    alarm(keys.section("when"), calendar),
                    during.find("from").map(Value::text).orElse(Plan.START),
                    during.find("until").map(Value::text).orElse(Plan.END),
                    own,
                    then,
                    resume));
        }
    }

    List<Contingency> contingencies() {
        return List.copyOf(contingencies);
    }

    private static Contingency.Alarm alarm(Section when, Calendar calendar) {
        Optional<String> kind = when.atMostOneOf("event", "breach", "off_course", "failure", "met", "utc");
        if (kind.isEmpty()) {
            Optional<Condition> condition = TriggerReader.condition(when);
            if (condition.isEmpty()) {
                when.fault("needs a condition such as range, or one of event, breach, off_course and failure");
            }
            return new Contingency.Alarm.OnCondition(condition.orElse(new Condition.Wait(0)));
        }
        Value value = when.get(kind.get());
        return switch (kind.get()) {
            case "event" ->
                new Contingency.Alarm.OnEvent(
                        value.text(), when.find("wait").map(Calendar::span).orElse(0.0));
            case "breach" -> new Contingency.Alarm.OnBreach(value.choice(Rule.class));
            case "off_course" -> new Contingency.Alarm.OffCourse(value.positive(LENGTH));
            case "failure" -> new Contingency.Alarm.OnFailure(value.choice(Cause.class));
            case "met" -> new Contingency.Alarm.AtTime(Calendar.span(value));
            default -> new Contingency.Alarm.AtTime(calendar.met(when, "utc"));
        };
    }

    /** Checks what the contingencies refer to, and that each can be armed, can fire and comes to an end. */
    void check(StepPlaces places, List<MissionEvent> events, Optional<SafetyRules> safety) {
        for (int index = 0; index < sections.size(); index++) {
            Section keys = sections.get(index);
            Contingency contingency = contingencies.get(index);
            Section during = keys.sectionOrEmpty("during");
            Stream.of("from", "until")
                    .forEach(key -> during.find(key).ifPresent(step -> StepNames.any(step, places, root)));
            if (events.stream().anyMatch(event -> event.name().equals(contingency.name()))) {
                keys.fault("name", Wording.quoted(contingency.name()) + " is already the name of an event");
            }
            if (places.has(contingency.from()) && places.has(contingency.until())) {
                neverArmed(contingency, places)
                        .ifPresent(why -> during.fault("the contingency can never be armed: " + why));
                checkAlarm(keys.section("when"), contingency, places, events, safety);
            }
            if (contingency.resume().isPresent()) {
                checkResume(keys.section("then").get("resume"), contingency, places);
            }
        }
    }

    private Optional<String> neverArmed(Contingency contingency, StepPlaces places) {
        String from = contingency.from();
        String until = contingency.until();
        if (from.equals(Plan.END) || until.equals(Plan.START)) {
            return Optional.of("no part of the mission lies from " + from + " until " + until);
        }
        if (ownerOf(from).equals(ownerOf(until)) && places.of(until) < places.of(from)) {
            return Optional.of(until + " ends before " + from + " starts. Swap them");
        }
        return chain(contingency, one -> ownerOf(one.from()))
                .map(names ->
                        from + " is flown only after it has fired (" + names + "). Arm it from a step of the plan");
    }

    private void checkAlarm(
            Section when,
            Contingency contingency,
            StepPlaces places,
            List<MissionEvent> events,
            Optional<SafetyRules> safety) {
        if (contingency.when() instanceof Contingency.Alarm.OnEvent on) {
            Optional<MissionEvent> event =
                    events.stream().filter(one -> one.name().equals(on.event())).findFirst();
            if (event.isEmpty() && root.find("events").map(Value::isSound).orElse(true)) {
                when.fault(
                        "event",
                        "there is no event " + Wording.quoted(on.event()) + ". "
                                + Wording.hint(
                                        on.event(),
                                        events.stream().map(MissionEvent::name).toList()));
            } else if (event.map(MissionEvent::effect).orElse(null) instanceof Effect.BurnFailure failure
                    && places.has(failure.step())
                    && ownerOf(failure.step()).equals(ownerOf(contingency.until()))
                    && places.of(failure.step()) > places.of(contingency.until())) {
                when.fault(
                        "event",
                        "the contingency can never be armed for it: " + failure.step() + " comes after "
                                + contingency.until());
            }
        } else if (contingency.when() instanceof Contingency.Alarm.OnBreach on
                && !safety.map(SafetyRules::inFlight).orElse(List.of()).contains(on.rule())) {
            when.fault(
                    "breach",
                    on.rule() == Rule.PASSIVE
                            ? "passive safety is judged on drifts that are never flown, so no breach of it can be seen. Name a zone or the corridor"
                            : "the contingency can never fire: safety has no "
                                    + on.rule().key());
        } else if (contingency.when() instanceof Contingency.Alarm.OnFailure on && NOT_OF_A_STEP.contains(on.cause())) {
            when.fault("failure", "no step fails with this cause. For a safety rule, use breach");
        }
    }

    private void checkResume(Value reference, Contingency contingency, StepPlaces places) {
        String step = StepNames.any(reference, places, root);
        if (step.equals(Plan.START) || step.equals(Plan.END)) {
            reference.fault("needs a step. To end the mission, write then: complete");
        }
        chain(contingency, one -> one.resume().flatMap(this::ownerOf))
                .ifPresent(names -> reference.fault(
                        "resumes into a loop that never ends (" + names + "). Resume at a step of the plan"));
    }

    /** The names along the links from a contingency, if they lead back to it. */
    private Optional<String> chain(Contingency first, Function<Contingency, Optional<Contingency>> link) {
        List<String> names = new ArrayList<>(List.of(first.name()));
        for (Optional<Contingency> next = link.apply(first);
                next.isPresent() && names.size() <= contingencies.size();
                next = link.apply(next.get())) {
            names.add(next.get().name());
            if (next.get().equals(first)) {
                return Optional.of(String.join(", then ", names));
            }
        }
        return Optional.empty();
    }

    /** Empty for a step of the scenario's own plan. */
    private Optional<Contingency> ownerOf(String step) {
        return contingencies.stream()
                .filter(one -> one.plan().names().contains(step))
                .findFirst();
    }
}
