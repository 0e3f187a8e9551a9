// A study in three dimensions: the samples' paths about the target, and their cloud about the nominal flight.
Vbar.panel("cloud", (section, {target, body, rules}) => {
  const {colours, nearby, stroke, marker} = Vbar;
  const {sum} = Vbar.vector;
  const TERMINAL_RANGE = 5000;
  const MOST_STALKS = 100;
  const LOOKS = {
    nominal: {name: "Nominal", colour: colours.ink, width: 2, symbol: d3.symbolCross},
    sample: {name: "Samples", colour: colours.blue, dots: true},
    failed: {name: "Failed", colour: colours.red, dots: true, symbol: d3.symbolDiamond},
  };
  const points = ([radial, along, cross]) => d3.zip(along, cross, radial);
  const bundle = Vbar.data("bundle");
  const nominal = points(bundle.nominal);
  const last = bundle.times.indexOf(bundle.times.at(-1));
  const samples = bundle.samples.map(([, role, departures]) => ({
    look: role === "Failed" ? LOOKS.failed : LOOKS.sample,
    path: points(departures).map((departure, i) => sum(1, departure, 1, nominal[i])),
  }));
  const arrivals = document.getElementById("arrival") ? points(Vbar.data("arrival").points) : [];
  const zones = rules ? Vbar.zones(rules) : [];
  const starts = bundle.stations.filter(([, point]) => point < last);
  const isNear = ([, point]) => nominal.slice(point).every(place => Math.hypot(...place) < TERMINAL_RANGE);
  const terminal = (starts.find(isNear) ?? starts.at(-1) ?? bundle.stations[0])[1];
  let now = last;

  /** At the end, where every sample's place is on record, the cloud holds more than the few that were traced. */
  const cloud = () => [
    ...now === last ? arrivals.map(place => ({look: LOOKS.sample, place})) : [],
    ...samples.filter(({look, path}) => path[now] && (now < last || look === LOOKS.failed))
      .map(({look, path}) => ({look, place: path[now]})),
  ];
  const box = places => [d3.min, d3.max].map(end => [0, 1, 2].map(i => end([[0, 0, 0], ...places], place => place[i])));

  function dots(layer, camera, members) {
    const size = members.length > 300 ? 9 : 26;
    layer.append("g").attr("class", "samples").attr("fill-opacity", 0.6).selectAll()
      .data(members.filter(({place}) => camera.inside(place))).join("path")
      .attr("d", ({look}) => d3.symbol(look.symbol, size)()).attr("fill", ({look}) => look.colour)
      .attr("transform", ({place}) => `translate(${camera.at(place).slice(0, 2)})`);
  }

  function drawPaths(view) {
    const {layer} = view;
    const from = Math.min(terminal, bundle.stations.findLast(([, point]) => point <= now)[1]);
    const camera = nearby.stage(view, ...box(nominal.slice(from)), nearby.bars(body));
    const line = path => camera.line(path, i => i >= from);
    zones.forEach(zone => nearby.zone(layer, camera, zone));
    samples.forEach(({look, path}) => stroke(layer, "sample", line(path), {colour: look.colour, opacity: 0.35}));
    stroke(layer, "nominal", line(nominal), LOOKS.nominal);
    if (camera.inside([0, 0, 0])) marker(layer, "target", camera.at([0, 0, 0]), {...nearby.target, text: target});
    dots(layer, camera, cloud());
  }

  function drawCloud(view) {
    const members = cloud().map(({look, place}) => ({look, place: sum(1, place, -1, nominal[now])}));
    const camera = nearby.stage(view, ...box(members.map(({place}) => place)), ["Ahead", "Orbit normal", "Down"]);
    if (members.length <= MOST_STALKS) {
      const stalks = members.flatMap(({place}) => [place, [place[0], place[1], 0], null]);
      stroke(view.layer, "plumb", camera.line(stalks), {colour: colours.blue, opacity: 0.25});
    }
    dots(view.layer, camera, members);
    marker(view.layer, "nominal", camera.at([0, 0, 0]), LOOKS.nominal);
  }

  const grid = section.append("div").attr("class", "grid");
  const views = [["About the target", drawPaths], ["About the nominal flight", drawCloud]]
    .map(([title, draw]) => Vbar.turntable(grid, title, nearby.home, draw));
  const controls = section.append("div").attr("class", "controls");
  const slider = controls.append("input").attr("type", "range").attr("max", last).property("value", now)
    .attr("aria-label", "Place along the flight");
  const readout = controls.append("output");
  const tell = () => readout.text(`MET ${Vbar.met(bundle.times[now])}, `
    + (now === last ? "the end" : `from ${bundle.stations.findLast(([, point]) => point <= now)[0]}`));
  slider.on("input", event => {
    now = +event.target.value;
    tell();
    views.forEach(view => view.redraw());
  });
  tell();
  Vbar.legend(section, [LOOKS.nominal, ...new Set(samples.map(({look}) => look)), ...zones]);
  section.append("p").attr("class", "note").text("Drag a view or use the arrow keys to turn it; Ctrl and wheel zoom. "
    + `The slider moves the ${samples.length} traced samples along the flight. At its end the cloud is that of the arrival.`);
});
