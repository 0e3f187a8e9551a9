// The burn table, with the record beside it.
Vbar.panel("burns", section => {
  const {steps, burns, recorded, decimals} = Vbar.flight;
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

  // Burns that have a record are totalled apart, so that like is set beside like.
  const total = (name, rows, compared) => ({
    name,
    total: true,
    dv: d3.sum(rows, row => row.dv),
    recordedDv: compared ? d3.sum(rows, row => row.recordedDv) : null,
  });
  const mixed = recorded.length > 0 && recorded.length < burns.length;
  const totals = [mixed && total("On record", recorded, true), total("Total", burns, !mixed && recorded.length > 0)];

  Vbar.table(section, [
    {title: "Step", text: row => row.name},
    speed("Δv", row => row.burns || row.total ? row.dv : null),
    recorded.length && speed("Record", row => row.recordedDv),
    recorded.length && speed("Diff", row => row.recordedDv == null ? null : row.dv - row.recordedDv, {signed: true}),
    {title: "MET", right: true, text: row => row.total ? "" : Vbar.met(row.time)},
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
      text: row => row.total ? "" : Vbar.format("length", row.range, row.range < 100 ? {decimals: 1} : {}),
    },
  ].filter(Boolean), [...steps, ...totals.filter(Boolean)], {
    rowClass: row => row.total ? "total" : "",
    click: row => row.total || Vbar.flight.goTo(row.time),
  });
  section.append("p").attr("class", "note").text([
    "Components are in the chaser’s axes.",
    any("duration") && "Over a step that takes time they are summed, and may cancel.",
    "An orbit is the highest and lowest altitude over the next revolution.",
    recorded.length > 0 && "Guidance never reads the record.",
  ].filter(Boolean).join(" "));
});
