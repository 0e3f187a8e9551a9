// The verdict on each safety rule, and the drifts that failed burns would leave, among the zones.
Vbar.panel("safety", (section, safety) => {
  const {path} = Vbar.flight;
  const {drifts, verdicts} = safety;
  const zones = Vbar.zones(safety);
  const charts = [];
  const capital = text => text[0].toUpperCase() + text.slice(1);
  const length = value => Vbar.format("length", value);
  const LOOKS = {
    flown: {name: "Flown", colour: Vbar.colours.ink, width: 2},
    safe: {name: "Safe drift", colour: Vbar.colours.blue, width: 1.1},
    unsafe: {name: "Unsafe drift", colour: Vbar.colours.red, width: 1.6, dash: "6 3"},
    closest: {name: "A step's closest drift", colour: Vbar.colours.ink, dots: 3},
    breach: {name: "Rule broken", colour: Vbar.colours.red, dots: 6, symbol: d3.symbolCross},
  };
  let step = null;

  const shown = () => drifts.filter(drift => step == null || drift.step === step);
  const look = drift => ({...LOOKS[drift.unsafe ? "unsafe" : "safe"], name: null, opacity: drift.worst ? 0.95 : 0.4});
  const story = drift => [
    `${drift.step}: ${drift.what}`, `Closest ${length(drift.closest)}, after ${Vbar.format("time", drift.after)}`,
    capital(drift.outcome),
  ];
  const breaches = verdicts.filter(verdict => verdict.broken && verdict.rule !== "passive");

  // On the far side of the Earth the along-track distance jumps from ahead to behind.
  const unbroken = along => i => along[i] * along[i + 1] > -1e13;

  if (verdicts.length) {
    Vbar.table(section.append("div").attr("class", "rules"), [
      {title: "Rule", text: verdict => capital(verdict.name)},
      {title: "Verdict", text: verdict => verdict.broken ? "Broken" : "Kept"},
      {title: "", text: verdict => verdict.text},
    ], verdicts, {rowClass: verdict => verdict.broken ? "bad" : ""});
  }

  const square = size => ({radial: size, along: size, cross: size});
  const scopes = zones.filter(zone => zone.key !== "corridor" || !zones.some(other => other.key === "keep_out"))
    .map(zone => ({key: zone.key, name: zone.name, size: zone.size, room: ["clearance", "separation"].includes(zone.key) ? 4 : 1.7}));
  const farthest = d3.max(drifts.filter(drift => drift.worst), drift => drift.closest) ?? 0;
  const widest = Math.max(safety.closest, farthest, d3.max(scopes, scope => scope.size.along) ?? 0, 10);
  scopes.unshift({key: "wide", name: "Wide", size: square(widest), room: 4});
  const troubled = breaches[0]?.rule;
  let scope = scopes.find(one => one.key === troubled) ?? scopes.find(one => one.key === "keep_out") ?? scopes.at(-1);

  const controls = section.append("div").attr("class", "controls");
  const redraw = () => charts.forEach(chart => chart.redraw());
  Vbar.choice(controls, "Zoom", scopes, scope.key, key => {
    scope = scopes.find(one => one.key === key);
    redraw();
  });
  if (drifts.length) {
    const names = [...new Set(drifts.map(drift => drift.step))];
    const picker = controls.append("label").text("Drifts of ").append("select").on("change", event => {
      step = names[event.target.selectedIndex - 1] ?? null;
      redraw();
    });
    picker.selectAll().data(["every step", ...names]).join("option").text(name => Vbar.brief(name));
  }

  const plots = section.append("div").attr("class", "grid");
  const LABELS = {along: "Along, + ahead", radial: "Radial, + up", cross: "Cross, + orbit normal"};
  const sights = [["radial", "From the side", "along", "radial"], ["cross", "From above", "along", "cross"]];
  if (zones.some(zone => zone.key === "separation")) sights.push(["end", "From behind", "cross", "radial"]);
  for (const [sight, title, across, axis] of sights) {
    const span = name => [-scope.room * scope.size[name], scope.room * scope.size[name]];
    charts.push(Vbar.chart(plots, width => {
      const worst = shown().filter(drift => drift.worst);
      // What passes in front of the zone or behind it is faint, or it would seem to run through it.
      const depth = axis === "radial" ? "cross" : "radial";
      const level = (curve, i) => sight === "end" || scope.key === "wide" || curve[depth][i] * curve[depth][i + 1] < 0
        || Math.min(Math.abs(curve[depth][i]), Math.abs(curve[depth][i + 1])) <= scope.size[depth];
      const lines = (curve, style) => [false, true].map(near => ({
        ...style, ...!near && {opacity: 0.15}, x: curve[across], y: curve[axis],
        keep: i => unbroken(curve.along)(i) && level(curve, i) === near,
      }));
      return {
        title, equal: true, height: Math.min(460, Math.max(300, 0.85 * width)), legend: [],
        x: {label: LABELS[across], kind: "length", reverse: true, domain: span(across)},
        y: {label: LABELS[axis], kind: "length", domain: span(axis)},
        under: frame => zones.forEach(zone => zone.draw(frame, sight)),
        series: [
          ...shown().flatMap(drift => lines(drift, {...look(drift), tip: () => story(drift)})),
          ...lines(path, LOOKS.flown),
          {
            ...LOOKS.closest, x: worst.map(drift => drift.position[across]), y: worst.map(drift => drift.position[axis]),
            tip: i => story(worst[i]),
          },
          {
            ...LOOKS.breach, x: breaches.map(one => one.position[across]), y: breaches.map(one => one.position[axis]),
            tip: i => [capital(breaches[i].name), "Broken here"],
          },
          {name: "Target", colour: Vbar.colours.ink, dots: 4, symbol: d3.symbolSquare, x: [0], y: [0]},
        ],
      };
    }));
  }
  Vbar.legend(section.append("p"), [
    LOOKS.flown,
    ...drifts.some(drift => !drift.unsafe) ? [LOOKS.safe] : [],
    ...drifts.some(drift => drift.unsafe) ? [LOOKS.unsafe] : [],
    ...drifts.length ? [LOOKS.closest] : [],
    ...breaches.length ? [LOOKS.breach] : [],
    ...zones,
    {name: "Faint: in front of the zone, or behind it", colour: "#dcdee0"},
  ]);

  if (zones.length) {
    Vbar.relative.overlay({
      key: "zones", name: "Zones", colour: Vbar.colours.orange, on: true,
      // From behind, a path that is far along the track would seem to cross a zone that it never nears.
      draw: (frame, axis) => zones.filter(zone => axis !== "end" || zone.key === "separation"
        || d3.max(Vbar.flight.view.along, Math.abs) < 3 * zone.size.along).forEach(zone => zone.draw(frame, axis)),
    });
    Vbar.nearby.overlay({
      key: "zones", name: "Zones", legend: zones,
      draw: (layer, camera) => zones.forEach(zone => Vbar.nearby.zone(layer, camera, zone)),
    });
  }
  if (!drifts.length) return;
  Vbar.nearby.overlay({
    key: "drifts", name: "Drifts", legend: [...new Set(drifts.map(drift => LOOKS[drift.unsafe ? "unsafe" : "safe"]))],
    draw: (layer, camera) => drifts.filter(drift => drift.worst || drift.unsafe).forEach(drift =>
      Vbar.stroke(layer, "drift", camera.line(Vbar.nearby.points(drift)), {...look(drift), opacity: drift.unsafe ? 0.9 : 0.45})),
  });
  Vbar.relative.overlay({
    key: "drifts", name: "Drifts", colour: Vbar.colours.sky,
    draw: (frame, axis) => frame.plot.append("g").selectAll().data(drifts).join("path").attr("class", "line")
      .attr("d", drift => frame.path(...axis === "end" ? [drift.cross, drift.radial] : [drift.along, drift[axis]], unbroken(drift.along)))
      .attr("stroke", drift => drift.unsafe ? Vbar.colours.red : Vbar.colours.sky).attr("stroke-width", 1),
  });

  const longest = d3.max(drifts, drift => drift.time.at(-1)) || 1;
  const below = section.append("div").attr("class", "grid");
  charts.push(Vbar.chart(below, () => ({
    title: "Range during each drift", height: 300, legend: [],
    x: {label: "Time since the failure", kind: "time", log: true, domain: [Math.min(10, longest / 10), longest]},
    y: {label: "Range", kind: "length", log: true, floor: 0.1},
    series: shown().map(drift => ({
      ...look(drift), x: drift.time.map(time => Math.max(time, 0.01)), tip: () => story(drift),
      y: drift.time.map((_, i) => Math.max(0.1, Math.hypot(drift.radial[i], drift.along[i], drift.cross[i]))),
    })),
    rules: zones.filter(zone => ["keep_out", "clearance"].includes(zone.key))
      .map(zone => ({y: zone.size.radial, name: zone.name})),
  })));
  Vbar.table(below.append("div"), [
    {title: "Step", text: drift => drift.step},
    {title: "Its worst failure", text: drift => drift.what},
    {title: "Closest", right: true, text: drift => length(drift.closest)},
    {title: "After", right: true, text: drift => Vbar.format("time", Math.round(drift.after))},
    {title: "Outcome", text: drift => drift.outcome},
  ], drifts.filter(drift => drift.worst), {rowClass: drift => drift.unsafe ? "bad" : ""});
  const counted = drifts.length < safety.total ? `${drifts.length} of the ${safety.total} drifts are drawn; ` : "";
  section.append("p").attr("class", "note").text("A drift is the free flight after a burn is missed or cut short, with "
    + `no burn after it. It may enter a zone that was open by then. ${counted}drifts.csv lists them all.`);
});
