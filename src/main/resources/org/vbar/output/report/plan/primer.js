// Lawden's primer vector along a plan: the evidence that no other burn would pay.
Vbar.panel("primer", (section, {primer, burns}) => {
  const {blue, orange, green, purple, ink} = Vbar.colours;
  const part = (name, y, colour) => ({name, x: primer.time, y, colour, width: 1.2});
  const within = time => Math.max(primer.time[0], Math.min(primer.time.at(-1), time));
  const grid = section.append("div").attr("class", "grid");

  Vbar.chart(grid, {
    title: "Size", height: 240, y: {label: "Size", kind: "plain", include: [1]}, rules: [{y: 1, name: ""}],
    series: [
      part("Primer", primer.size, blue),
      {
        name: "Burns", x: burns.map(burn => burn.time), colour: ink, dots: true,
        y: burns.map(burn => Vbar.valueAt(primer.time, primer.size, within(burn.time))),
      },
    ],
  });
  Vbar.chart(grid, {
    title: "Direction", height: 240, y: {label: "Component", kind: "plain", include: [-1, 1]},
    series: [part("Radial", primer.radial, orange), part("Along", primer.along, green), part("Cross", primer.cross, purple)],
  });
  section.append("p").attr("class", "note").text("The primer vector’s size is what a small extra burn at that time would save "
    + "the other burns, for each m/s of its own, and its direction is the best one for that burn. In a plan that no small "
    + "change improves, the size is 1 at every burn and under 1 everywhere else. Where it is over 1, a limit is in the way: the "
    + "floor, the engine, the time between burns or the profile’s last steps.");
});
