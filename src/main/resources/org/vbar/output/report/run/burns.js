// The burn table, with the record beside it.
Vbar.panel("burns", section => {
  const {steps, burns, scored, decimals} = Vbar.flight;
  const any = field => steps.some(step => step[field]);
  const speed = (title, value, more) => ({title, kind: "speed", decimals, value, ...more});
  const part = (title, axis) => speed(title, row => row.burns ? row[axis] : null, {signed: true, muted: true});
  const length = seconds => seconds ? Vbar.format("time", seconds, {decimals: 1}) : "";
  const height = (metres, missing) => metres == null ? missing
    : Vbar.number(metres / Vbar.unit("altitude").size, {decimals: 1});
  const orbit = (title, apogee, perigee, missing) => ({
    title,
    right: true,
    unit: () => Vbar.unit("altitude").name,
    text: row => (row[apogee] ?? row[perigee]) == null ? ""
      : `${height(row[apogee], missing)} × ${height(row[perigee], missing)}`,
  });

  const recorded = steps.some(step => step.recordedDv != null);
  const inUnit = (metres, signed) => Vbar.number(metres / Vbar.unit("speed").size, {decimals, signed});
  const difference = row => row.difference == null ? ""
    : !row.scored ? "given" : inUnit(row.difference, !row.total && row.alongRecorded == null);

  // What is on record and has no column of its own stands under the step's figures.
  function withRecord(step) {
    const figures = {
      time: step.recordedTime,
      radial: step.radialRecorded,
      along: step.alongRecorded,
      cross: step.crossRecorded,
      range: step.recordedRange,
      recordedElevation: step.recordedElevation,
      elevation: step.recordedElevation,
    };
    return Object.values(figures).every(value => value == null) ? [step]
      : [step, {...figures, type: "record", burns: true, of: step}];
  }

  // Solved burns that have a record are totalled apart. Their differences add up by size, so that none cancel.
  const solved = scored.length > 0 && {
    name: "Solved",
    total: true,
    scored: true,
    dv: d3.sum(scored, row => row.dv),
    recordedDv: d3.sum(scored, row => row.recordedDv),
    difference: d3.sum(scored, row => Math.abs(row.difference)),
  };
  const totals = [solved, {name: "Total", total: true, dv: d3.sum(burns, row => row.dv)}];

  Vbar.table(section, [
    {title: "Step", text: row => row.name},
    speed("Δv", row => row.burns || row.total ? row.dv : null),
    recorded && speed("Record", row => row.recordedDv),
    recorded && {title: "Diff", right: true, unit: () => Vbar.unit("speed").name, text: difference},
    {title: "MET", right: true, text: row => row.time == null ? "" : Vbar.met(row.time)},
    {title: "Type", muted: true, text: row => row.type},
    part("Radial", "radial"),
    part("Along", "along"),
    part("Cross", "cross"),
    any("engine") && {title: "Engine", muted: true, text: row => row.engine},
    any("duration") && {title: "Length", right: true, text: row => length(row.duration)},
    any("duration") && any("recordedDuration") && {title: "Record", right: true, text: row => length(row.recordedDuration)},
    any("loss") && speed("Loss", row => row.loss, {decimals: 3}),
    orbit("Orbit after", "apogee", "perigee", "escape"),
    (any("recordedApogee") || any("recordedPerigee")) && orbit("Record", "recordedApogee", "recordedPerigee", "?"),
    {
      title: "Range",
      right: true,
      text: row => row.range == null ? "" : Vbar.format("length", row.range, row.range < 100 ? {decimals: 1} : {}),
    },
    steps.some(step => step.recordedElevation != null) && {
      title: "Elevation",
      right: true,
      text: row => row.recordedElevation == null ? "" : `${Vbar.number(row.elevation, {decimals: 1})}°`,
    },
  ].filter(Boolean), [...steps.flatMap(withRecord), ...totals.filter(Boolean)], {
    rowClass: row => row.total ? "total" : "",
    click: row => row.total || Vbar.flight.goTo((row.of ?? row).time),
  });
  section.append("p").attr("class", "note").text([
    "Components are in the chaser’s axes.",
    any("duration") && "Over a step that takes time they are summed, and may cancel.",
    "An orbit is the highest and lowest altitude over the next revolution.",
    recorded && "Diff is between the vectors if the record has a direction; with a sign, between the sizes alone.",
    solved && "Solved counts the burns on record that were not given, and adds their differences without sign.",
    recorded && "Guidance never reads the record.",
  ].filter(Boolean).join(" "));
});
