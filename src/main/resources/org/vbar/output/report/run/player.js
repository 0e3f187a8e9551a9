// The time slider, which moves one cursor across all plots.
Vbar.panel("player", section => {
  const {flight, clock} = Vbar;
  const NOTCHES = 2000;
  const PLAYING_TIME = 20000;
  const span = () => clock.window[1] - clock.window[0];
  let timer = null;

  const play = section.append("button").attr("class", "play").text("Play").on("click", () => timer ? stop() : start());
  const views = section.append("select").attr("aria-label", "Span of time")
    .on("change", event => flight.show(flight.views[event.target.selectedIndex]));
  const track = section.append("div").attr("class", "track");
  const slider = track.append("input").attr("type", "range").attr("max", NOTCHES).attr("aria-label", "Mission elapsed time")
    .on("input", event => {
      stop();
      clock.set(clock.window[0] + span() * event.target.value / NOTCHES);
    });
  const marks = track.append("div").attr("class", "marks");
  const readout = section.append("output").attr("aria-live", "off");
  const [met, rest] = [readout.append("strong"), readout.append("span")];

  function start() {
    if (clock.time >= clock.window[1]) clock.set(clock.window[0]);
    let before = 0;
    play.text("Pause");
    timer = d3.timer(elapsed => {
      clock.set(clock.time + span() * (elapsed - before) / PLAYING_TIME);
      before = elapsed;
      if (clock.time >= clock.window[1]) stop();
    });
  }

  function stop() {
    timer?.stop();
    timer = null;
    play.text("Play");
  }

  function showWindow() {
    views.selectAll("option").data(flight.views).join("option").text(flight.nameOf)
      .property("selected", view => view === flight.view);
    const places = flight.burns.map(step => Math.round(400 * (step.time - clock.window[0]) / span()) / 4);
    marks.selectAll("i").data(new Set(places.filter(place => place >= 0 && place <= 100))).join("i")
      .style("left", place => `${place}%`);
    play.property("disabled", span() === 0);
    slider.property("disabled", span() === 0);
  }

  function showTime() {
    const [range, rate] = [flight.histories.range, flight.histories.rangeRate]
      .map(curve => Vbar.valueAt(curve.time, curve.value, clock.time));
    slider.property("value", NOTCHES * (clock.time - clock.window[0]) / span() || 0)
      .attr("aria-valuetext", Vbar.met(clock.time));
    met.text(`MET ${Vbar.met(clock.time)}`);
    rest.text(range == null ? " · before orbit" : [
      "",
      `range ${Vbar.format("length", range, range < 100 ? {decimals: 1} : {})}`,
      Vbar.format("speed", rate, {decimals: Math.abs(rate) < 100 ? 2 : 0, signed: true}),
      flight.isNight(clock.time) ? "night" : "day",
    ].join(" · "));
  }

  Vbar.on("window", showWindow);
  Vbar.on("time", showTime);
  Vbar.withUnits(showWindow);
  Vbar.withUnits(showTime);
});
