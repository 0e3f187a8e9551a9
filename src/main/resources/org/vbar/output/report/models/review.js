// The linear models on one flight.
Vbar.panel("growth", (section, {times, tolerances, errors, starts}) => {
  const MOST_RULES = 40;
  const series = Object.entries(errors).map(([model, y]) => ({...Vbar.models[model], x: times, y}));
  series.push({name: "Tolerance", colour: Vbar.colours.ink, width: 1, x: times, y: tolerances});
  Vbar.chart(section, width => {
    const room = (times.at(-1) - starts[0].x) * 60 / width;
    const named = (start, i) => (starts[i + 1]?.x ?? Infinity) - start.x > room ? start : {x: start.x, name: ""};
    return {
      height: 380,
      y: {label: "Distance from the truth", kind: "length", log: true, floor: 1e-3},
      series,
      rules: starts.length <= MOST_RULES ? starts.map(named) : [],
    };
  });
});

Vbar.panel("why", (section, {causes, legs}) => {
  let model = "cw";
  const options = Object.entries(Vbar.models).map(([key, {name}]) => ({key, name}));
  Vbar.choice(section.append("div").attr("class", "controls"), "Model", options, model, key => {
    model = key;
    draw();
  });
  const holder = section.append("div").attr("class", "scroll");
  const draw = () => Vbar.linear.splitTable(holder, "Leg", causes, legs.map(leg => ({...leg, sizes: leg.errors[model]})));
  Vbar.withUnits(draw);
  section.append("p").attr("class", "note").text(Vbar.linear.splitNote);
});

Vbar.panel("cost", (section, {rows}) => {
  const speed = (title, key) => ({title, kind: "speed", decimals: 3, value: row => row[key]});
  Vbar.table(section, [
    {title: "Step", text: row => row.guidance === "numerical" ? row.step : ""},
    {title: "Guidance", text: row => Vbar.models[row.guidance]?.name ?? "Numerical"},
    speed("Burn", "burn"),
    {title: "Miss", right: true, text: row => Vbar.linear.size(row.miss)},
    speed("Correction", "correction"),
    speed("Stop", "stop"),
    speed("Total", "total"),
    ...rows.some(row => row.message) ? [{title: "Note", text: row => row.message}] : [],
  ], rows, {rowClass: row => row.guidance === "numerical" ? "total" : ""});
  section.append("p").attr("class", "note").text("Each burn is an impulse, flown on the full dynamics without the " +
    "plan's later burns. The correction, halfway or 0.4 revolutions before the arrival, puts the chaser back on its aim.");
});
