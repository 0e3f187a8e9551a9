// The relative-motion plot and the out-of-plane views beside it, with their presets, zoom and switches.
Vbar.panel("motion", (section, predicted) => {
  const flight = Vbar.flight;
  const MARGIN = {top: 8, right: 12, bottom: 40, left: 66};
  const LEAST_SPAN = 10;
  const CW_REACH = 200e3;
  const models = Object.entries(Vbar.models).map(([key, look]) => ({key, ...look, ...predicted[key]}))
    .filter(model => model.time.length > 0);
  const chosen = new Set();
  const planar = d3.max(flight.views[0].cross, Math.abs) < 0.01;
  const overlays = [];
  const shownModels = () => models.filter(model => chosen.has(model.key));
  const redraw = () => charts.forEach(chart => chart.redraw());

  /** The domains on show by axis, once the reader has left the preset. */
  let free = null;

  const controls = section.append("div").attr("class", "controls");
  const presets = controls.append("span").attr("class", "presets");
  let press;
  Vbar.withUnits(() => {
    const options = flight.views.map((view, key) => ({key, name: flight.nameOf(view)}));
    press = Vbar.choice(presets.html(""), "", options, free ? null : flight.views.indexOf(flight.view),
      key => flight.show(flight.views[key]));
  });
  controls.append("span").attr("class", "choice zoom").selectAll().data([["+", "Zoom in", 0.5], ["−", "Zoom out", 2]])
    .join("button").text(([sign]) => sign).attr("aria-label", ([, name]) => name)
    .on("click", (event, [, , factor]) => zoom(factor, {}));
  const switches = controls.append("span").attr("class", "models");
  let switched = false;
  suggestModel();
  const layers = controls.append("span").attr("class", "layers");

  const views = section.append("div").attr("class", "views");
  const charts = ["radial", "cross"].map(plot);
  views.classed("three", !planar);
  if (!planar) charts.push(endOn());
  Vbar.legend(views.append("div").attr("class", "key"), Vbar.scene.key(flight));
  section.append("p").attr("class", "note").text([
    "Curvilinear axes; the target flies to the left. Predictions start from the truth at each step.",
    predicted.lastLegs && `They are drawn for the last ${predicted.lastLegs} legs.`,
    flight.path.along.includes(null) && "Half a lap away, the path leaves at one side and comes in at the other.",
    "Drag to pan, Ctrl and wheel to zoom, click the path to move the cursor.",
  ].filter(Boolean).join(" "));

  flight.onView(() => {
    free = null;
    suggestModel();
    press(flight.views.indexOf(flight.view));
    redraw();
  });

  Vbar.relative = {
    /** Adds a layer under the path of each plot, whose axis is "radial", "cross" or "end": {key, name, colour, dash, on, draw(frame, axis)}. */
    overlay(layer) {
      overlays.push(layer);
      if (layer.on) chosen.add(layer.key);
      Vbar.toggles(layers.html(""), "Show", overlays, chosen, redraw);
      if (charts[0].frame) redraw();
    },
  };

  /** Until the reader chooses, CW is on in the close views; over a long chase it would bury the path. */
  function suggestModel() {
    if (switched || !models.length) return;
    const {along, radial} = flight.view;
    chosen[d3.max([...along, ...radial], Math.abs) < CW_REACH ? "add" : "delete"]("cw");
    Vbar.toggles(switches.html(""), "Predictions", models, chosen, () => {
      switched = true;
      redraw();
    });
  }

  function padded([low, high], before, after) {
    const span = Math.max(high - low, LEAST_SPAN);
    const middle = (low + high) / 2;
    return [middle - span * (0.5 + before), middle + span * (0.5 + after)];
  }

  /** A close view keeps one scale on both axes; a far one only if the path still fills a fair part of the plot. */
  function fitted(axis, width, height) {
    const view = flight.view;
    const along = padded(view.along, 0.04, Math.min(0.3, 80 / width));
    const other = padded(view[axis], 0.12, 0.14);
    const stretch = (along[1] - along[0]) / width / ((other[1] - other[0]) / height);
    const close = along[1] - along[0] < 3000;
    return {along, other, equal: stretch < 1 ? stretch > 0.1 || close : axis === "radial" && (stretch < 2.2 || close)};
  }

  function heightOf(axis) {
    if (innerWidth <= 900) return axis === "cross" ? 240 : 340;
    const whole = Math.max(planar ? 380 : 540, Math.min(620, innerHeight - 480));
    return planar || axis === "radial" ? whole : (whole - 40) * (axis === "end" ? 0.58 : 0.42);
  }

  /** Radial against cross-track. A path that keeps off the middle misses the target, however it drifts along the track. */
  function endOn() {
    const {time, radial, cross} = flight.path;
    return Vbar.chart(views, width => {
      const {view} = flight;
      const [x, y] = ["cross", "radial"].map(axis => free?.[axis] ?? padded(view[axis], 0.1, 0.1));
      const ratio = (x[1] - x[0]) / (y[1] - y[0]);
      const part = night => i => time[i + 1] >= view.from && time[i] <= view.to
        && flight.isNight((time[i] + time[i + 1]) / 2) === night;
      const [day, night] = Vbar.scene.key(flight);
      return {
        title: "From behind",
        height: heightOf("end"),
        margin: {...MARGIN, left: width < 420 ? 58 : MARGIN.left},
        equal: ratio > 0.1 && ratio < 10,
        x: {label: "Cross, + orbit normal", kind: "length", domain: x, reverse: true},
        y: {label: "Radial, + up", kind: "length", domain: y},
        under: frame => overlays.filter(layer => chosen.has(layer.key)).forEach(layer => layer.draw(frame, "end")),
        series: [
          {colour: day.colour, x: cross, y: radial, keep: part(false)},
          {colour: night.colour, x: cross, y: radial, keep: part(true)},
          {name: flight.target, colour: Vbar.colours.ink, dots: 4, symbol: d3.symbolSquare, x: [0], y: [0]},
        ],
        draw: frame => views.select("figure:nth-of-type(3) .legend").text(scaleNote(frame)),
        cursor(frame, layer, now) {
          const [px, py] = [frame.x(flight.position("cross", now)), frame.y(flight.position("radial", now))];
          if (frame.holds(px, py)) {
            layer.append("path").attr("transform", `translate(${px},${py})`).attr("d", d3.symbol(d3.symbolStar, 85)())
              .attr("fill", Vbar.colours.blue).attr("stroke", "#fff");
          }
        },
      };
    });
  }

  function plot(axis) {
    const chart = Vbar.chart(views, width => {
      const height = heightOf(axis);
      const margin = {...MARGIN, left: width < 420 ? 58 : MARGIN.left};
      const fit = free ? {along: free.along, other: free[axis]}
        : fitted(axis, width - margin.left - margin.right, height - margin.top - margin.bottom);
      const magnitude = d3.max(fit.along, Math.abs);
      return {
        title: axis === "radial" ? "In plane" : "Out of plane",
        height,
        margin,
        equal: fit.equal,
        x: {label: "Along, + ahead", kind: "length", domain: fit.along, reverse: true},
        y: {
          label: axis === "radial" ? "Radial, + up" : "Cross, + orbit normal",
          kind: "length",
          domain: fit.other,
          magnitude: fit.equal ? magnitude : null,
        },
        under: frame => overlays.filter(layer => chosen.has(layer.key)).forEach(layer => layer.draw(frame, axis)),
        draw(frame) {
          Vbar.scene.draw(frame, axis, shownModels(), free ? null : flight.view);
          chart.figure.select(".legend").text(axis === "cross" && planar ? "no motion" : scaleNote(frame));
        },
        cursor: (frame, layer, time) => Vbar.scene.cursor(frame, layer, axis, shownModels(), time),
        tip(frame, px, py) {
          const time = timeNear(frame, axis, px, py);
          return time == null ? null : [
            `MET ${Vbar.met(time)}`,
            ...["radial", "along", "cross"].map(name => `${name} ${Vbar.format("length", flight.position(name, time))}`),
          ];
        },
      };
    });
    handle(chart, axis);
    return chart;
  }

  function scaleNote({x, y}) {
    const stretch = Math.abs((y(1) - y(0)) / (x(1) - x(0)));
    if (Math.abs(stretch - 1) < 0.02) return "to scale";
    return `${stretch > 1 ? "vertical" : "horizontal"} scale × ${d3.format(",.2~r")(Math.max(stretch, 1 / stretch))}`;
  }

  /** When the chaser was at the point of its path that is nearest to a pixel, if that is close. */
  function timeNear(frame, axis, px, py) {
    const {time, along, [axis]: other} = flight.path;
    let [least, found] = [14, null];
    for (let i = 1; i < time.length; i++) {
      if (along[i - 1] == null || along[i] == null) continue;
      const [ax, ay] = [frame.x(along[i - 1]), frame.y(other[i - 1])];
      const [dx, dy] = [frame.x(along[i]) - ax, frame.y(other[i]) - ay];
      const part = Math.max(0, Math.min(1, ((px - ax) * dx + (py - ay) * dy) / (dx * dx + dy * dy) || 0));
      const distance = Math.hypot(ax + part * dx - px, ay + part * dy - py);
      if (distance < least) [least, found] = [distance, time[i - 1] + part * (time[i] - time[i - 1])];
    }
    return found;
  }

  function leavePreset() {
    const [main, side] = charts.map(chart => chart.frame);
    free ??= {along: main.x.domain(), radial: main.y.domain(), cross: side.y.domain()};
    press(null);
  }

  /** Along an axis that has no point to zoom about, the target stays put if it is in view, and else the middle. */
  function zoom(factor, about) {
    leavePreset();
    const span = (free.along[1] - free.along[0]) * factor;
    if ((factor < 1 && span < 0.5) || (factor > 1 && span > 1e10)) return;
    for (const [axis, [low, high]] of Object.entries(free)) {
      const fixed = about[axis] ?? (low < 0 && high > 0 ? 0 : (low + high) / 2);
      free[axis] = [low, high].map(end => fixed + (end - fixed) * factor);
    }
    redraw();
  }

  function handle(chart, axis) {
    const pointer = event => d3.pointer(event, chart.frame.over.node());
    chart.svg.on("wheel", event => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const [px, py] = pointer(event);
      const factor = 2 ** Math.max(-0.5, Math.min(0.5, event.deltaY / 100));
      zoom(factor, {along: chart.frame.x.invert(px), [axis]: chart.frame.y.invert(py)});
    }, {passive: false});
    chart.svg.on("click", event => {
      const time = event.target.matches(".step") ? null : timeNear(chart.frame, axis, ...pointer(event));
      if (time != null) flight.goTo(time);
    });
    // A finger scrolls the page; only a mouse pans.
    chart.svg.call(d3.drag().touchable(false).clickDistance(3).on("drag", ({dx, dy}) => {
      leavePreset();
      const {x, y} = chart.frame;
      free.along = free.along.map(end => end - x.invert(dx) + x.invert(0));
      free[axis] = free[axis].map(end => end - y.invert(dy) + y.invert(0));
      redraw();
    }));
  }
});
