// What is drawn on a relative-motion plot: the bars, the path by day and night, the burns and the two vehicles.
{
  const {orange, ink, sky, red, grey} = Vbar.colours;
  const NIGHT = "#1b3358";

  /** A path whose text is longer than this is drawn with a finer pen. */
  const DENSE = 50000;

  function bars(frame, axis) {
    const [x, y] = [frame.x(0), frame.y(0)];
    const boxes = [];
    const name = (text, px, py, leftward) => {
      const node = frame.over.append("text").attr("class", "bar-name halo").attr("x", px).attr("y", py).text(text).node();
      const width = node.getComputedTextLength();
      const left = px + width > frame.width || (leftward && px > width + 12) ? px - width - 10 : px;
      node.setAttribute("x", left);
      boxes.push({x: left, y: py - 11, width, height: 14});
    };
    if (frame.holds(0, y)) {
      frame.plot.append("line").attr("class", "bar").attr("x2", frame.width).attr("y1", y).attr("y2", y);
      name("← V-bar", 4, y < 22 ? y + 17 : y - 9);
    }
    if (frame.holds(x, 0)) {
      frame.plot.append("line").attr("class", "bar").attr("y2", frame.height).attr("x1", x).attr("x2", x);
      if (axis === "radial") name(`↓ R-bar, to ${Vbar.flight.body}`, x + 5, frame.height - 6, d3.sum(Vbar.flight.view.along) < 0);
    }
    return boxes;
  }

  function line(frame, name, path, colour, width) {
    return frame.plot.append("path").attr("class", `line ${name}`).attr("d", path).attr("stroke", colour)
      .attr("stroke-width", width);
  }

  function truth(frame, axis, flight, view) {
    const {time, along, radial} = flight.path;
    const middle = i => (time[i] + time[i + 1]) / 2;
    // Seen from above, a pass far below the target would seem to be part of a close view.
    const depth = axis === "cross" && view ? 2 * d3.max([...view.along, ...view.radial], Math.abs) : Infinity;
    const near = i => Math.min(Math.abs(radial[i]), Math.abs(radial[i + 1])) <= depth;
    const part = keep => frame.path(along, flight.path[axis], i => near(i) && keep(middle(i)));
    const starts = flight.powered.map(([start]) => start);
    const powered = t => t < flight.powered[d3.bisectRight(starts, t) - 1]?.[1];
    if (flight.planned) {
      line(frame, "planned", frame.path(flight.planned.along, flight.planned[axis]), grey, 1.4).attr("stroke-dasharray", "2 3");
    }
    const [day, night] = [part(t => !flight.isNight(t)), part(flight.isNight)];
    const dense = day.length + night.length > DENSE;
    line(frame, "powered", part(powered), sky, dense ? 3 : 8).attr("opacity", 0.45);
    const width = dense ? 1 : flight.view.to - flight.view.from > 43200 ? 1.8 : 2.6;
    line(frame, "day", day, orange, width);
    line(frame, "dark", night, NIGHT, width);
    return day + night;
  }

  function describe(step) {
    const speed = (value, signed) => Vbar.format("speed", value, {decimals: Vbar.flight.decimals, signed});
    return [
      `${step.name} (${step.type})`,
      `MET ${Vbar.met(step.time)}, range ${Vbar.format("length", step.range)}`,
      step.burns && `Δv ${speed(step.dv)}${step.recordedDv == null ? "" : `, recorded ${speed(step.recordedDv)}`}`,
      ...step.burns ? ["radial", "along", "cross"].map(axis => `${axis} ${speed(step[axis], true)}`) : [],
    ].filter(Boolean);
  }

  function markers(frame, axis, flight, notes) {
    const at = time => flight.position("along", time) == null ? {x: NaN, y: NaN}
      : {x: frame.x(flight.position("along", time)), y: frame.y(flight.position(axis, time))};
    const shown = point => frame.holds(point.x, point.y);
    const layer = frame.plot.append("g").attr("class", "markers");
    const put = (points, shape) => layer.selectAll().data(points.filter(shown)).join("path").attr("d", shape)
      .attr("transform", point => `translate(${point.x},${point.y})`);

    const target = {x: frame.x(0), y: frame.y(0), name: notes ? Vbar.brief(flight.target) : "", alone: true};
    put([target], "M-7,-7h14v14h-14z").attr("fill", "#fff").attr("stroke", ink).attr("stroke-width", 1.6);

    put(flight.pulses.map(at), d3.symbol(d3.symbolCircle, 26)()).attr("fill", ink).attr("stroke", "#fff");
    const size = step => Vbar.format("speed", step.dv, {decimals: step.dv < 10 ? 2 : 1});
    const steps = flight.steps.map(step => ({
      ...at(step.time), step, name: Vbar.brief(step.name), note: notes && step.dv >= 5e-3 && frame.width > 480 && size(step),
    })).filter(shown);
    const radius = steps.length > 100 ? 2 : 4.2;
    const dots = put(steps, ({step}) => d3.symbol(step.burns ? d3.symbolCircle : d3.symbolDiamond, Math.PI * radius ** 2)())
      .attr("class", "step").attr("fill", ({step}) => step.burns ? ink : "#fff")
      .attr("stroke", ({step}) => step.burns ? "#fff" : ink).on("click", (event, {step}) => flight.goTo(step.time));
    Vbar.tips(dots, ({step}) => describe(step));

    const first = flight.path.time[0];
    const start = flight.steps[0]?.time === first ? [] : [{...at(first), name: first > 0 ? "Insertion" : "Start"}];
    const last = {...at(flight.end), name: "End"};
    const apart = point => Math.hypot(point.x - last.x, point.y - last.y) > 30;
    const end = flight.failedAt == null && [target, ...start, ...steps.slice(-1)].every(apart) ? [last] : [];
    put([...start, ...end], d3.symbol(d3.symbolCircle, 40)()).attr("fill", "#fff").attr("stroke", ink);
    const failure = flight.failedAt == null ? [] : [{...at(flight.failedAt), name: "Failed", alone: true}];
    put(failure, "M-6,-6L6,6M-6,6L6,-6").attr("class", "failure").attr("stroke", red).attr("stroke-width", 3);
    const incidents = flight.incidents.map(one => ({...at(one.time), one, name: Vbar.brief(one.name), alone: true}));
    const flags = put(incidents, ({one}) => one.shape).attr("class", "step incident").attr("fill", ({one}) => one.colour)
      .attr("stroke", "#fff").on("click", (event, {one}) => flight.goTo(one.time));
    Vbar.tips(flags, ({one}) => [one.title, `MET ${Vbar.met(one.time)}`]);
    return [target, ...failure, ...incidents, ...start, ...steps, ...end].filter(point => point.name && shown(point));
  }

  Vbar.scene = {
    key: flight => [
      {name: "Sunlit", colour: orange},
      {name: "In shadow", colour: NIGHT},
      flight.powered.length > 0 && {name: "Manoeuvring", colour: sky, fill: true, opacity: 0.45},
      flight.planned && {name: "Planned", colour: grey, dash: "2 3"},
      flight.burns.length > 0 && {name: "Burn", colour: ink, dots: true},
      {name: `${Vbar.brief(flight.chaser)} at the cursor`, colour: Vbar.colours.blue, dots: true, symbol: d3.symbolStar},
    ].filter(Boolean),

    /** Predictions are {key, colour, dash, time, along, radial, cross}. The view is the preset, if one is on show. */
    draw(frame, axis, predictions, view) {
      const taken = bars(frame, axis);
      const path = truth(frame, axis, Vbar.flight, view);
      // What earlier legs predicted would only stray across a close view.
      const since = Vbar.flight.steps.findLast(step => step.begin <= view?.from)?.begin ?? -Infinity;
      for (const model of predictions) {
        line(frame, "prediction", frame.path(model.along, model[axis], i => model.time[i] >= since), model.colour, 1.3)
          .attr("stroke-dasharray", model.dash).attr("data-key", model.key);
      }
      const barPath = frame.path(frame.x.domain(), [0, 0]) + frame.path([0, 0], frame.y.domain());
      taken.push({x: frame.x(0) - 7, y: frame.y(0) - 7, width: 14, height: 14});
      Vbar.label(frame, markers(frame, axis, Vbar.flight, axis === "radial"), path + barPath, taken);
    },

    cursor(frame, layer, axis, predictions, time) {
      for (const curve of [...predictions, Vbar.flight.path]) {
        const [along, other] = [curve.along, curve[axis]].map(values => Vbar.valueAt(curve.time, values, time));
        if (along == null || !frame.holds(frame.x(along), frame.y(other))) continue;
        layer.append("path").attr("transform", `translate(${frame.x(along)},${frame.y(other)})`)
          .attr("d", curve.key ? d3.symbol(curve.symbol, 44)() : d3.symbol(d3.symbolStar, 85)())
          .attr("class", curve.key ? null : "chaser").attr("fill", curve.colour ?? Vbar.colours.blue).attr("stroke", "#fff");
      }
    },
  };
}
