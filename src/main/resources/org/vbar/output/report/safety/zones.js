// The safety zones as outlines in a plot of one axis against the along-track one, or seen end on along the V-bar.
{
  const AXES = ["radial", "along", "cross"];
  const LOOKS = {
    approach_ellipsoid: {name: "Approach ellipsoid", colour: Vbar.colours.orange},
    keep_out: {name: "Keep-out sphere", colour: Vbar.colours.red},
    separation: {name: "Least separation", colour: Vbar.colours.grey},
    corridor: {name: "Corridor", colour: Vbar.colours.green},
    clearance: {name: "Clearance", colour: Vbar.colours.purple},
  };
  const turn = count => d3.range(count).map(i => 2 * Math.PI * i / count);
  const vector = component => Object.fromEntries(AXES.map(axis => [axis, component(axis)]));
  const dot = (a, b) => d3.sum(AXES, axis => a[axis] * b[axis]);
  const unit = a => vector(axis => a[axis] / Math.sqrt(dot(a, a)));
  const cross = (a, b) => vector(axis => {
    const [p, q] = [1, 2].map(k => AXES[(AXES.indexOf(axis) + k) % 3]);
    return a[p] * b[q] - a[q] * b[p];
  });

  const ellipse = semiAxes => (x, y) =>
    turn(180).map(angle => [semiAxes[x] * Math.cos(angle), semiAxes[y] * Math.sin(angle)]);

  /** The hull of rays that run from the apex's disc to the range at which the corridor ends. */
  function cone({apex, axis: out, halfAngle, radius, length}) {
    const least = d3.least(AXES, axis => Math.abs(out[axis]));
    const u = unit(cross(out, vector(axis => +(axis === least))));
    const v = cross(out, u);
    const points = turn(48).flatMap(angle => d3.range(0, 1.01, 0.1).flatMap(part => {
      const side = vector(axis => part * (u[axis] * Math.cos(angle) + v[axis] * Math.sin(angle)));
      const foot = vector(axis => apex[axis] + radius * side[axis]);
      const ray = unit(vector(axis => out[axis] + Math.tan(halfAngle) * side[axis]));
      const reach = -dot(foot, ray) + Math.sqrt(dot(foot, ray) ** 2 - dot(foot, foot) + length ** 2);
      return reach > 0 ? [foot, vector(axis => foot[axis] + reach * ray[axis])] : [foot];
    }));
    return (x, y) => d3.polygonHull(points.map(point => [point[x], point[y]]));
  }

  /** Each zone as {key, name, colour, size, draw(frame, axis)}, from the outside in. */
  Vbar.zones = ({zones, corridor, clearance}) => [
    ...zones.map(zone => [zone.rule, zone.semiAxes, ellipse(zone.semiAxes)]),
    ...corridor ? [["corridor", vector(() => corridor.length), cone(corridor)]] : [],
    ...clearance > 0 ? [["clearance", vector(() => clearance), ellipse(vector(() => clearance))]] : [],
  ].map(([key, size, outline]) => {
    const outlines = {radial: outline("along", "radial"), cross: outline("along", "cross"), end: outline("cross", "radial")};
    return {
      key, size, ...LOOKS[key], fill: true, opacity: 0.3,
      draw(frame, axis) {
        // From the side, a path that goes round the tube would seem to cross it.
        if (key === "separation" && axis !== "end") return;
        const points = outlines[axis].map(([x, y]) => [frame.x(x), frame.y(y)]);
        frame.plot.append("path").attr("class", "zone").attr("data-zone", key).attr("d", `${d3.line()(points)}Z`)
          .attr("fill", LOOKS[key].colour).attr("fill-opacity", key === "approach_ellipsoid" ? 0.06 : 0.13)
          .attr("stroke", LOOKS[key].colour);
      },
    };
  });
}
