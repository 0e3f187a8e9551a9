// The flight that all of a run's panels share, as Vbar.flight, and the figures that head the page.
Vbar.panel("flight", (section, flight) => {
  const listeners = [];

  /** Rows from data that came by column. */
  Vbar.rows = columns => Object.values(columns)[0]
    .map((_, i) => Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[i]])));

  /** Cuts a name that would crowd a plot. */
  Vbar.brief = (name, most = 22) => [...name].length > most ? `${[...name].slice(0, most - 1).join("")}…` : name;

  Vbar.flight = Object.assign(flight, {
    steps: Vbar.rows(flight.steps),
    view: flight.views[0],
    isNight: time => d3.bisectRight(flight.twilights, time) % 2 === 1,
    position: (axis, time) => Vbar.valueAt(flight.path.time, flight.path[axis], time),
    onView: listener => listeners.push(listener),

    /** Zooms the plots, the charts and the slider to one of the presets. */
    show(view) {
      flight.view = view;
      listeners.forEach(listener => listener());
      Vbar.clock.show(view.reach == null ? flight.start : view.from, view.to);
    },

    /** Puts the cursor at a time, zooming out as far as that needs. */
    goTo(time) {
      const holds = view => time >= view.from && time <= view.to;
      if (!holds(flight.view)) flight.show(flight.views.findLast(holds) ?? flight.views[0]);
      Vbar.clock.set(time);
    },

    nameOf(view) {
      if (view.reach == null) return view.word;
      const unit = Vbar.unit("length", view.reach);
      return `${view.word} ${d3.format(",.2~r")(view.reach / unit.size)} ${unit.name}`;
    },
  });
  for (const one of flight.incidents) {
    Object.assign(one, {title: `${one.name} (${one.kind})`}, one.contingency
      ? {shape: "M0,7L6.5,-4.5H-6.5z", colour: Vbar.colours.red}
      : {shape: "M0,-7L6.5,4.5H-6.5z", colour: Vbar.colours.purple});
  }
  flight.burns = flight.steps.filter(step => step.burns);
  flight.scored = flight.burns.filter(step => step.scored);
  flight.decimals = d3.max(flight.burns, step => step.dv) < 2 ? 3 : 2;
  // The cursor waits at the start, where it hides neither the arrival nor a failure.
  Vbar.clock.show(flight.start, flight.end);
  Vbar.clock.set(flight.path.time[0]);

  const speed = (value, signed) => Vbar.format("speed", value, {decimals: flight.decimals, signed});
  const count = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

  function duration(seconds) {
    const [minutes, hours] = [Math.round(seconds / 60), Math.round(seconds / 3600)];
    if (minutes < 60) return Vbar.format("time", seconds);
    return hours < 96 ? `${Math.floor(minutes / 60)} h ${minutes % 60} min` : `${Math.floor(hours / 24)} d ${hours % 24} h`;
  }

  function record() {
    const miss = step => Math.abs(step.difference);
    const recorded = d3.sum(flight.scored, step => step.recordedDv);
    if (!recorded) return [];
    const worst = d3.greatest(flight.scored, miss);
    return [{
      label: "Against the record",
      value: speed(d3.sum(flight.scored, miss)),
      note: `off, of ${speed(recorded)} in ${count(flight.scored.length, "solved burn")}`,
    }, {
      label: "Largest difference",
      value: speed(worst.difference, worst.alongRecorded == null),
      note: `at ${Vbar.brief(worst.name)}, of ${speed(worst.recordedDv)}`,
    }];
  }

  function propellant() {
    if (flight.propellant == null) return [];
    const left = flight.tanks == null ? "no limit set" : `of ${Vbar.format("mass", flight.tanks)} aboard`;
    return [{label: "Propellant used", value: Vbar.format("mass", flight.propellant), note: left}];
  }

  Vbar.tiles(section, () => [
    {label: "Total Δv", value: speed(flight.dv), note: count(flight.burns.length, "manoeuvre")},
    ...propellant(),
    ...record(),
    {
      label: flight.failedAt === flight.end ? "Range at failure" : "Final range",
      value: Vbar.format("length", flight.finalRange, flight.finalRange < 100 ? {decimals: 1} : {}),
      note: `moving at ${Vbar.format("speed", flight.finalSpeed, flight.finalSpeed < 10 ? {decimals: 3} : {})}`,
    },
    {
      label: "Flight time",
      value: duration(flight.end - flight.start),
      note: `to ${flight.endUtc.slice(0, 16).replace("T", " ")} UTC`,
    },
  ]);
});
