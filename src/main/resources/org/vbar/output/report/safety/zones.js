// The safety zones as outlines in a plot of one axis against the along-track one, or seen end on along the V-bar.
// Their points and rings, as [along, cross, radial], are for the views in three dimensions.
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

  const triple = ({along, cross, radial}) => [along, cross, radial];

  /** A shape is the points whose hull it is, and some rings on it. The first of these is seen from behind. */
  function ellipsoid(semiAxes) {
    const ring = (x, y, z, tilt = 0, count = 180) => [...turn(count), 0].map(angle => ({
      [x]: semiAxes[x] * Math.cos(angle) * Math.cos(tilt),
      [y]: semiAxes[y] * Math.sin(angle) * Math.cos(tilt),
      [z]: semiAxes[z] * Math.sin(tilt),
    }));
    const rings = [ring("cross", "radial", "along"), ring("along", "radial", "cross"), ring("along", "cross", "radial")];
    return {rings, points: [...rings, ...d3.range(-1.5, 1.55, 0.1).map(tilt => ring("cross", "radial", "along", tilt, 60))].flat()};
  }

  /** Rays that run from the apex's disc to the range at which the corridor ends. */
  function cone({apex, axis: out, halfAngle, radius, length}) {
    const least = d3.least(AXES, axis => Math.abs(out[axis]));
    const u = unit(cross(out, vector(axis => +(axis === least))));
    const v = cross(out, u);
    const rays = [...turn(48), 0].map(angle => d3.range(0, 1.01, 0.1).flatMap(part => {
      const side = vector(axis => part * (u[axis] * Math.cos(angle) + v[axis] * Math.sin(angle)));
      const foot = vector(axis => apex[axis] + radius * side[axis]);
      const ray = unit(vector(axis => out[axis] + Math.tan(halfAngle) * side[axis]));
      const reach = -dot(foot, ray) + Math.sqrt(dot(foot, ray) ** 2 - dot(foot, foot) + length ** 2);
      return reach > 0 ? [foot, vector(axis => foot[axis] + reach * ray[axis])] : [foot];
    }));
    return {points: rays.flat(), rings: [rays.map(ends => ends.at(-1))]};
  }

  /** Each zone as {key, name, colour, size, points, rings, draw(frame, axis)}, from the outside in. */
  Vbar.zones = ({zones, corridor, clearance}) => [
    ...zones.map(zone => [zone.rule, zone.semiAxes, ellipsoid(zone.semiAxes)]),
    ...corridor ? [["corridor", vector(() => corridor.length), cone(corridor)]] : [],
    ...clearance > 0 ? [["clearance", vector(() => clearance), ellipsoid(vector(() => clearance))]] : [],
  ].map(([key, size, {points, rings}]) => {
    const outline = (x, y) => d3.polygonHull(points.map(point => [point[x], point[y]]));
    const outlines = {radial: outline("along", "radial"), cross: outline("along", "cross"), end: outline("cross", "radial")};
    return {
      key, size, ...LOOKS[key], fill: true, opacity: 0.3, points: points.map(triple), rings: rings.map(ring => ring.map(triple)),
      draw(frame, axis) {
        // From the side, a path that goes round the tube would seem to cross it.
        if (key === "separation" && axis !== "end") return;
        const pixels = outlines[axis].map(([x, y]) => [frame.x(x), frame.y(y)]);
        frame.plot.append("path").attr("class", "zone").attr("data-zone", key).attr("d", `${d3.line()(pixels)}Z`)
          .attr("fill", LOOKS[key].colour).attr("fill-opacity", key === "approach_ellipsoid" ? 0.06 : 0.13)
          .attr("stroke", LOOKS[key].colour);
      },
    };
  });
}
