// A run in three dimensions: the globe, and beside it the target's neighbourhood.
Vbar.panel("space", (section, sky) => {
  const {flight, clock, colours, nearby, stroke, marker} = Vbar;
  const AXES = ["along", "cross", "radial"];
  const FIRST_REACH = 2000;
  const LEAST_SPAN = 10;
  const [day, night] = Vbar.scene.key(flight);
  const times = flight.path.time;
  const [path, planned] = [nearby.points(flight.path), flight.planned && nearby.points(flight.planned)];
  const at = time => flight.position("along", time) == null ? null : AXES.map(axis => flight.position(axis, time));
  const overlays = [];
  const chosen = new Set();

  /** Until the reader chooses a preset, it is a close one: the whole flight is no neighbourhood. */
  let preset = flight.views.findLast(view => view.reach == null || view.reach >= FIRST_REACH);
  let camera, cursor;

  function labels(layer, ink) {
    const dots = layer.append("g").attr("class", "markers");
    const put = (point, name, look, alone) => {
      if (!point || !camera.inside(point)) return [];
      const [x, y] = camera.at(point);
      marker(dots, "dot", [x, y], look);
      return [{x, y, name: Vbar.brief(name), alone}];
    };
    const size = flight.steps.length > 100 ? 14 : 50;
    const look = step => step.burns ? {colour: colours.ink, size} : {colour: colours.grey, symbol: d3.symbolDiamond, size};
    const spots = [
      ...put([0, 0, 0], flight.target, nearby.target, true),
      ...flight.steps.flatMap(step => put(at(step.time), step.name, look(step))),
      ...flight.incidents.flatMap(one => put(at(one.time), one.name, one, true)),
      ...put(flight.failedAt != null && at(flight.failedAt), "Failed", {colour: colours.red, symbol: d3.symbolCross, size: 110}, true),
    ];
    const [x, y] = camera.at([0, 0, 0]);
    const taken = [...layer.selectAll(".hint").nodes().map(node => node.getBBox()), {x: 0, y: 0, width: 260, height: 38}];
    Vbar.label({...camera, over: layer, plot: layer, x: () => x, y: () => y}, spots, ink, taken);
  }

  function draw(view) {
    const {layer} = view;
    const corner = end => AXES.map(axis => preset[axis][end] + (end - 0.5) * Math.max(0, LEAST_SPAN - preset[axis][1] + preset[axis][0]));
    camera = nearby.stage(view, corner(0), corner(1), nearby.bars(flight.body));
    overlays.filter(overlay => chosen.has(overlay.key)).forEach(overlay => overlay.draw(layer, camera));
    if (planned) stroke(layer, "planned", camera.line(planned), {colour: colours.grey, width: 1.4, dash: "2 3"});
    const [lit, dark] = [false, true].map(shade => camera.line(path, i => flight.isNight((times[i] + times[i + 1]) / 2) === shade));
    const width = lit.length + dark.length > 30000 ? 1 : 2.2;
    stroke(layer, "day", lit, {...day, width});
    stroke(layer, "dark", dark, {...night, width});
    // The labels weigh only the path that is within the view.
    const seen = camera.line(path, i => [path[i], path[i + 1]].every(camera.inside));
    labels(layer, seen);
    cursor = layer.append("g").attr("class", "cursor-layer");
    drawCursor();
  }

  /** A line down to the floor shows where in depth the chaser is. */
  function drawCursor() {
    const point = at(clock.time);
    cursor?.html("");
    if (!cursor || !point) return;
    if (camera.inside(point)) {
      stroke(cursor, "plumb", camera.line([point, [point[0], point[1], 0], [point[0], 0, 0]]), {colour: colours.blue, dash: "2 2"});
      marker(cursor, "chaser", camera.at(point), {colour: colours.blue, symbol: d3.symbolStar, size: 95});
    } else {
      cursor.append("text").attr("class", "hint halo").attr("x", 8).attr("y", 33)
        .text(`${Vbar.brief(flight.chaser)} is out of view, ${Vbar.format("length", Math.hypot(...point))} away`);
    }
  }

  const grid = section.append("div").attr("class", "grid");
  Vbar.globe(grid, sky);
  const view = Vbar.turntable(grid, `About ${Vbar.brief(flight.target)}`, nearby.home, draw);
  const controls = view.figure.append("div").attr("class", "controls");
  const [presets, layers] = [controls.append("span"), controls.append("span")];
  const key = view.figure.append("div");
  const showPresets = () => Vbar.choice(presets.html(""), "", flight.views.map((one, i) => ({key: i, name: flight.nameOf(one)})),
    flight.views.indexOf(preset), i => flight.show(flight.views[i]));
  const showKey = () => Vbar.legend(key.html(""), [
    ...Vbar.scene.key(flight).filter(entry => !entry.fill), ...overlays.flatMap(overlay => overlay.legend),
  ]);
  showKey();
  Vbar.withUnits(showPresets);
  Vbar.on("time", drawCursor);
  flight.onView(() => {
    [preset, view.zoom] = [flight.view, 1];
    showPresets();
    view.redraw();
  });
  section.append("p").attr("class", "note").text("Drag a view or use the arrow keys to turn it; Ctrl and wheel zoom. "
    + "Both follow the time cursor. The ground track is the chaser's, dotted where it is still to come. The globe shows "
    + `the orbits of that moment, with errors of up to about ${Vbar.format("percent", sky.tolerance)} of their size.`);

  /** Adds a layer under the path, with its switch: {key, name, colour, legend, draw(layer, camera)}. */
  nearby.overlay = overlay => {
    overlays.push(overlay);
    chosen.add(overlay.key);
    Vbar.toggles(layers.html(""), "Show", overlays, chosen, view.redraw);
    showKey();
  };
});
