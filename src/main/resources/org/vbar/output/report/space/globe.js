// The body with its night side, the pad, the ground track and both orbits, at the time of the cursor.
Vbar.globe = (parent, sky) => {
  const {flight, clock, colours, stroke, marker} = Vbar;
  const {between, direction, dot, place, sum} = Vbar.vector;
  const TRACK_POINTS = 360;
  const LOOKS = {
    chaser: {name: Vbar.brief(flight.chaser), colour: colours.blue, width: 2.2, symbol: d3.symbolStar, size: 95},
    target: {name: Vbar.brief(flight.target), colour: colours.ink, dash: "5 3", symbol: d3.symbolSquare, size: 50, below: 20},
    track: {name: "Ground track", colour: colours.red, width: 1.4},
    pad: {name: "Pad", colour: colours.green, dots: true, symbol: d3.symbolTriangle},
    night: {name: "Night", colour: "#10233b", fill: true, opacity: 0.3},
  };
  const ring = tenths => d3.range(0, tenths.length + 1, 2).map(i => [0, 1].map(k => tenths[i % tenths.length + k] / 10));
  const land = Vbar.land && {type: "MultiPolygon", coordinates: Vbar.land.map(polygon => polygon.map(ring))};
  const graticule = d3.geoGraticule().step([30, 30])();
  const conics = {chaser: sky.chaser.map(state => Vbar.conic(sky.mu, state)), target: sky.target.map(state => Vbar.conic(sky.mu, state))};

  const latest = time => Math.max(0, d3.bisectRight(sky.time, time) - 1);
  const position = (who, time) => conics[who][latest(time)].after(time - sky.time[latest(time)]);
  const spun = time => sky.spin * time * 180 / Math.PI;
  const under = (point, time) => place(point).map((angle, i) => i ? angle : angle - spun(time));
  const inOrbit = time => Math.max(time, sky.time[0]);

  /** How far the eye has been carried, east and north, by what it turns with. */
  const CARRIED = {
    stars: () => [0, 0],
    body: time => [spun(time), 0],
    chaser: time => place(position("chaser", inOrbit(time))),
  };
  let holder = "stars";

  /** Over the chaser, and far enough from its plane to open the orbit. */
  function home() {
    const {normal} = conics.chaser[latest(clock.time)];
    const over = Vbar.vector.unit(position("chaser", inOrbit(clock.time)));
    const carried = CARRIED[holder](clock.time);
    return place(sum(1, over, normal[2] < 0 ? -0.45 : 0.45, normal)).map((angle, i) => angle - carried[i]);
  }

  function surface(layer, camera, from, size, time) {
    const projection = d3.geoOrthographic().scale(size).translate(camera.at([0, 0, 0]).slice(0, 2))
      .rotate([spun(time) - from[0], -from[1]]).clipExtent([[-5, -5], [camera.width + 5, camera.height + 5]]);
    const path = d3.geoPath(projection).digits(1);
    const area = (name, shape, colour) => layer.append("path").attr("class", name).attr("d", path(shape)).attr("fill", colour);
    area("body", {type: "Sphere"}, land ? "#d5e8f6" : "#e2e0dc").attr("stroke", colours.grey);
    if (land) area("land", land, "#f6f2e4").attr("stroke", "#a9b3a4").attr("stroke-width", 0.6);
    stroke(layer, "graticule", path(graticule), {colour: colours.grey, width: 0.5, opacity: 0.5});
    const midnight = ["x", "y", "z"].map(axis => -Vbar.valueAt(sky.sun.time, sky.sun[axis], time));
    area("dark", d3.geoCircle().center(under(midnight, time)).radius(90)(), LOOKS.night.colour).attr("opacity", LOOKS.night.opacity);

    // A revolution before the cursor and one after it; of a slow orbit, a turn of the body.
    const span = Math.min(conics.chaser[latest(time)].period, 2 * Math.PI / sky.spin);
    const track = (start, end) => path({
      type: "LineString",
      coordinates: d3.range(TRACK_POINTS + 1).map(i => start + (end - start) * i / TRACK_POINTS)
        .map(when => under(position("chaser", when), when)),
    });
    stroke(layer, "track", track(inOrbit(time - span), inOrbit(time)), LOOKS.track);
    stroke(layer, "ahead", track(inOrbit(time), Math.min(flight.end, inOrbit(time) + span)), {...LOOKS.track, dash: "2 3"});
  }

  function draw(view) {
    const {layer} = view;
    const time = clock.time;
    const from = CARRIED[holder](time).map((angle, i) => angle + view.from[i]);
    from[1] = Math.max(-90, Math.min(90, from[1]));
    const scale = view.zoom * (Math.min(view.width, view.height) / 2 - 22) / sky.reach;
    const camera = Vbar.camera(view, from, scale);
    surface(layer, camera, from, scale * sky.radius, time);

    const hidden = point => {
      const depth = dot(point, camera.eye);
      const aside = dot(point, point) - depth ** 2;
      return aside < sky.radius ** 2 && depth < Math.sqrt(sky.radius ** 2 - aside);
    };
    const inSight = (a, b) => {
      if (hidden(a) === hidden(b)) return hidden(a) ? null : [0, 1];
      let [low, high] = [0, 1];
      while (high - low > 1e-3) {
        if (hidden(between(a, b, (low + high) / 2)) === hidden(a)) low = (low + high) / 2; else high = (low + high) / 2;
      }
      return hidden(a) ? [high, 1] : [0, low];
    };
    const pad = sky.pad && direction([sky.pad.place[0] + spun(time), sky.pad.place[1]]).map(value => value * sky.radius);
    if (pad && dot(pad, camera.eye) > 0 && camera.holds(camera.at(pad))) {
      marker(layer, "pad", camera.at(pad), {...LOOKS.pad, text: Vbar.brief(sky.pad.name), below: 18});
    }
    const flying = time < sky.time[0] ? ["target"] : ["target", "chaser"];
    for (const who of flying.toReversed()) {
      stroke(layer, `${who}-orbit`, camera.path(conics[who][latest(time)].outline(20 * sky.reach), inSight), LOOKS[who]);
    }
    for (const [who, point] of flying.map(one => [one, position(one, time)]).filter(([, at]) => camera.holds(camera.at(at)))) {
      const foot = point.map(value => value * sky.radius / Math.hypot(...point));
      if (who === "chaser" && dot(foot, camera.eye) > 0) stroke(layer, "plumb", camera.path([foot, point]), {colour: colours.grey});
      marker(layer, who, camera.at(point), {...LOOKS[who], text: LOOKS[who].name + (hidden(point) ? ", behind" : "")})
        .classed("hidden", hidden(point));
    }
    const [east, north] = under(position("chaser", time), time);
    const degrees = (angle, signs) => `${Math.abs(angle).toFixed(0)}° ${signs[+(angle < 0)]}`;
    view.remark.text(flying.length > 1 ? `Chaser over ${degrees(north, "NS")}, ${degrees(east - 360 * Math.round(east / 360), "EW")}` : "");
  }

  const view = Vbar.turntable(parent, `About the ${flight.body}`, home, draw);
  const holders = [["stars", "Stars"], ["body", flight.body], ["chaser", "Chaser"]].map(([key, name]) => ({key, name}));
  Vbar.choice(view.figure.append("div").attr("class", "controls"), "Turn with", holders, holder, key => {
    holder = key;
    view.reset();
  });
  Vbar.legend(view.figure, [LOOKS.chaser, LOOKS.target, LOOKS.track, ...sky.pad ? [LOOKS.pad] : [], LOOKS.night]);
  Vbar.on("time", view.redraw);
};
