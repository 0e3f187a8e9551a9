// The charts against time, with the nights shaded and the burns ticked.
Vbar.panel("histories", (section, data) => {
  const flight = Vbar.flight;
  const {blue, orange, green, grey} = Vbar.colours;
  const NARROWEST_NIGHT = 6;
  const series = (curve, more) => ({x: curve.time, y: curve.value, colour: blue, ...more});
  flight.histories = data;

  function backdrop(frame) {
    const [from, to] = frame.x.domain();
    const nights = d3.range(0, flight.twilights.length, 2)
      .map(i => [Math.max(from, flight.twilights[i]), Math.min(to, flight.twilights[i + 1] ?? flight.end)])
      .filter(([dusk, dawn]) => dawn > dusk).map(night => night.map(frame.x));
    if (nights.length < frame.width / NARROWEST_NIGHT / 2) {
      frame.plot.append("path").attr("class", "night")
        .attr("d", nights.map(([dusk, dawn]) => `M${dusk},0H${dawn}V${frame.height}H${dusk}z`).join(""));
    }
    const columns = new Set([...flight.burns.map(step => step.time), ...flight.pulses]
      .filter(time => time >= from && time <= to).map(time => Math.round(frame.x(time))));
    frame.plot.append("path").attr("class", "burn-tick").attr("d", [...columns].map(x => `M${x},0v6`).join(""));
  }

  const grid = section.append("div").attr("class", "grid");
  const chart = (title, y, ...all) => Vbar.chart(grid,
    width => ({title, height: 220, margin: {left: width < 500 ? 62 : 76}, y, series: all, under: backdrop}));
  const ranges = d3.extent(data.range.value);
  chart("Altitude", {label: "Altitude", kind: "altitude", least: 1000},
    series(data.targetAltitude, {name: Vbar.brief(flight.target), colour: grey, width: 1.2}),
    series(data.altitude, {name: Vbar.brief(flight.chaser)}));
  chart("Apogee and perigee", {label: "Altitude", kind: "altitude", least: 1000},
    series(data.apsides, {name: "Apogee", y: data.apsides.apogee, colour: orange, width: 2}),
    series(data.apsides, {name: "Perigee", y: data.apsides.perigee, colour: green, dash: "6 2", width: 2}));
  chart("Range", {label: "Range", kind: "length", log: ranges[1] > Math.max(1000, 30 * ranges[0]), floor: 1, least: 1},
    series(data.range, {y: data.range.value.map(range => ranges[1] > 1000 ? Math.max(range, 0.01) : range)}));
  chart("Range rate", {label: "Rate, − closing", kind: "speed", least: 0.01}, series(data.rangeRate));
  chart("Phase angle", {label: "Target’s lead", kind: "angle", least: 1e-5}, series(data.phase));
  chart("Mass", {label: "Chaser’s mass", kind: "mass", least: 0.1}, series(data.mass));
  section.append("p").attr("class", "note").text("Grey bands are the chaser’s nights, where there is room for them, and the "
    + "ticks along the top are burns. Click or drag to move the cursor.");
});
