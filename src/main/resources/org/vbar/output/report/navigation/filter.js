// The navigation filter's error inside its 3-sigma bounds, and the sensors that fed it.
Vbar.panel("navigation", (section, {errors, sensors, history, inside}) => {
  const AXES = ["Radial", "Along", "Cross"];
  const {blue, ink} = Vbar.colours;
  const colours = ["orange", "green", "purple", "sky", "red", "grey"].map(name => Vbar.colours[name]);
  const colour = i => colours[i % colours.length];
  const note = text => section.append("p").attr("class", "note").text(text);
  const met = sighting => sighting ? Vbar.met(sighting[0]) : "never";
  const times = history.time;

  Vbar.table(section, [
    {title: "Sensor", text: d => d.name},
    {title: "Measures", text: d => d.measures.join(", ").replaceAll("_", " ")},
    {title: "First", unit: () => "MET", right: true, text: d => met(d.first)},
    {title: "At range", right: true, text: d => d.first ? Vbar.format("length", d.first[1]) : ""},
    {title: "Last", unit: () => "MET", right: true, text: d => d.last ? met(d.last) : ""},
    {title: "At range", right: true, text: d => d.last ? Vbar.format("length", d.last[1]) : ""},
    {title: "Readings", right: true, text: d => d3.format(",")(d.readings)},
  ], sensors);
  if (!times.length) return note("No sensor acquired the target, so the whole flight was on absolute navigation.");

  const used = sensors.filter(sensor => sensor.first);
  const starts = [{key: -1, name: "Hand-over", time: times[0]},
    ...used.map((sensor, key) => ({key, name: Vbar.brief(sensor.name), time: sensor.first[0]})).filter(d => d.time > times[0])];
  let [from, view] = [times[0], errors ? "bounds" : "size"];
  const controls = section.append("div").attr("class", "controls").style("margin-top", "16px");
  const redraw = () => charts.forEach(chart => chart.redraw());
  if (starts.length > 1) {
    Vbar.choice(controls, "From", starts, -1, key => {
      from = starts.find(start => start.key === key).time;
      redraw();
    });
  }
  const views = [{key: "bounds", name: "Signed"}, {key: "size", name: "Size"}, {key: "sigmas", name: "In sigmas"}];
  Vbar.choice(controls, "Show", errors ? views : views.slice(0, 2), view, key => {
    view = key;
    redraw();
  });
  Vbar.legend(section.append("p").attr("class", "note"), [
    {name: "3-sigma bound", colour: blue, fill: true, opacity: 0.2},
    ...errors ? [{name: "Error", colour: ink}] : [],
    ...used.map((sensor, i) => ({name: `${Vbar.brief(sensor.name)} tracks`, colour: colour(i), width: 3})),
  ]);

  function tracking(frame) {
    used.forEach((sensor, i) => frame.plot.append("path").attr("stroke", colour(i)).attr("stroke-width", 3)
      .attr("d", sensor.spans.map(([start, end]) =>
        `M${frame.x(start)},${2 + 4 * i}H${Math.max(frame.x(end), frame.x(start) + 1)}`).join("")));
  }

  // The flight's cursor may be at a time before the filter ran.
  function cursor(frame, layer, time) {
    const x = frame.x(time);
    if (frame.holds(x, 0)) layer.append("line").attr("x1", x).attr("x2", x).attr("y2", frame.height);
  }

  function specify(state, width) {
    const first = d3.bisectRight(times, from) - 1;
    const [x, error, sigma] = [times, history[`e${state}`], history[`s${state}`]].map(values => values.slice(Math.max(0, first)));
    const each = shape => x.map((_, i) => sigma[i] == null ? null : shape(error[i], sigma[i]));
    const [kind, floor] = state < 3 ? ["length", 1e-3] : ["speed", 1e-5];
    const {y, line, low, high} = {
      bounds: () => ({y: {kind, least: floor}, line: error, low: each((e, s) => -3 * s), high: each((e, s) => 3 * s)}),
      size: () => {
        const least = Math.max(floor, d3.min(sigma) / 5);
        return {
          y: {kind, log: true, floor}, line: each(e => Math.max(least, Math.abs(e))),
          low: each(() => least), high: each((e, s) => Math.max(least, 3 * s)),
        };
      },
      sigmas: () => ({y: {kind: "plain"}, line: each((e, s) => s > 0 ? e / s : 0), low: each(() => -3), high: each(() => 3)}),
    }[view]();
    return {
      title: AXES[state % 3] + (state < 3 ? "" : " rate"), height: 200, margin: {left: width < 500 ? 62 : 76}, legend: [],
      x: {label: "Mission elapsed time", clock: true, domain: [x[0], Math.max(x.at(-1), x[0] + 10)]},
      y: {...y, label: view === "sigmas" ? "Error in sigmas" : errors ? "Error" : "Bound"},
      series: [
        {x, low, high, colour: blue},
        {name: "3 sigma", x, y: high, colour: blue, width: 0.8},
        ...errors ? [{name: "Error", x, y: line, colour: ink, width: 1}] : [],
      ],
      draw: tracking, cursor,
    };
  }

  const grid = section.append("div").attr("class", "grid");
  const charts = d3.range(6).map(state => Vbar.chart(grid, width => specify(state, width)));
  note(errors
    ? `The filter’s relative state less the true one. It is inside the filter’s own bounds ${d3.format(".1f")(100 * inside)} % `
      + "of the time; over many flights that should be 99.7 %, though a single one may stay out for long."
    : "This is the nominal flight, whose sensors have no errors, so only the filter’s bounds are drawn. "
      + "vbar run --sample 0 flies it with errors.");
});
