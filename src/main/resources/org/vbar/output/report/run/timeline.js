// The phases against time, and the events of each.
Vbar.panel("timeline", (section, {phases, leftOut}) => {
  const flight = Vbar.flight;
  const OPEN_UP_TO = 12;
  const BAD = ["failure", "breach", "contingency"];
  phases.forEach((phase, i) => {
    phase.to = phases[i + 1]?.from ?? flight.end;
    phase.name = phase.name[0].toUpperCase() + phase.name.slice(1);
  });
  const names = [...new Set(phases.map(phase => phase.name))];
  const span = phase => `MET ${Vbar.met(phase.from)}${phase.to > phase.from ? ` to ${Vbar.met(phase.to)}` : ""}`;
  const phaseAt = time => phases.findLast(phase => phase.from <= time) ?? phases[0];

  if (phases.length) {
    Vbar.chart(section, {
      height: 52 + 26 * names.length,
      x: {label: "Mission elapsed time", clock: true, include: [flight.start, flight.end], least: 10},
      y: {label: "", domain: [-0.6, names.length - 0.4], reverse: true, ticks: names.map((text, value) => ({value, text}))},
      draw(frame) {
        const x = time => Math.max(-9, Math.min(frame.width + 9, frame.x(time)));
        const y = phase => frame.y(names.indexOf(phase.name));
        frame.plot.selectAll().data(phases).join("rect").attr("fill", Vbar.colours.sky).attr("rx", 2)
          .attr("x", phase => Math.min(x(phase.from), x(phase.to) - 3)).attr("y", phase => y(phase) - 8)
          .attr("width", phase => Math.max(3, x(phase.to) - x(phase.from))).attr("height", 16);
        frame.plot.append("path").attr("class", "burn-tick")
          .attr("d", flight.burns.map(step => `M${x(step.time)},${y(phaseAt(step.time)) - 8}v16`).join(""));
        frame.plot.selectAll().data(flight.incidents).join("path").attr("class", "incident").attr("d", one => one.shape)
          .attr("transform", one => `translate(${x(one.time)},${y(phaseAt(one.time))})`)
          .attr("fill", one => one.colour).attr("stroke", "#fff");
      },
      tip(frame, px) {
        const phase = phaseAt(frame.x.invert(px));
        const near = [...flight.incidents, ...flight.steps].filter(step => Math.abs(frame.x(step.time) - px) < 4).slice(0, 8);
        return [phase.name, span(phase), ...near.map(step => `${step.title ?? step.name} at ${Vbar.met(step.time)}`)];
      },
    });
  }

  for (const phase of phases) {
    const notable = phase.events.some(([, , kind]) => kind === "event" || BAD.includes(kind));
    const details = section.append("details").property("open", notable || phase.events.length <= OPEN_UP_TO);
    const summary = details.append("summary");
    summary.append("strong").text(phase.name);
    summary.append("span").text(`${span(phase)}, ${phase.events.length} event${phase.events.length === 1 ? "" : "s"}`);
    Vbar.table(details, [
      {title: "MET", text: ([time]) => Vbar.met(time)},
      {title: "UTC", muted: true, text: ([, utc]) => utc.slice(0, 19).replace("T", " ")},
      {title: "Event", text: event => event[2]},
      {title: "Step", text: event => Vbar.brief(event[3], 40)},
      {title: "Detail", text: event => event[4]},
    ], phase.events, {rowClass: ([, , kind]) => BAD.includes(kind) ? "bad" : "", click: ([time]) => flight.goTo(time)});
  }
  if (leftOut) {
    section.append("p").attr("class", "note").text(`${leftOut.toLocaleString("en")} more events are in events.csv: `
      + "the measurements, and the middle of a very long log.");
  }
});
