// Data are SI. A "kind" says how a number is shown: each lists its units as [name, size in SI, used from].
{
  const FOOT = 0.3048;
  const MILE = 1852;
  const KINDS = {
    length: {metric: [["m", 1], ["km", 1000, 1000]], nautical: [["ft", FOOT], ["nmi", MILE, MILE]]},
    altitude: {metric: [["km", 1000]], nautical: [["nmi", MILE]]},
    speed: {metric: [["m/s", 1]], nautical: [["ft/s", FOOT]]},
    mass: {metric: [["kg", 1]], nautical: [["lb", 0.45359237]]},
    time: {metric: [["s", 1], ["min", 60, 300], ["h", 3600, 3 * 3600], ["d", 86400, 4 * 86400]]},
    angle: {metric: [["deg", Math.PI / 180]]},
    percent: {metric: [["%", 0.01]]},
    plain: {metric: [["", 1]]},
  };
  const two = d3.format("02d");

  Vbar.system = "metric";

  /** The unit, as {name, size}, that suits a value of this magnitude. */
  Vbar.unit = (kind = "plain", magnitude = 0) => {
    const units = KINDS[kind][Vbar.system] ?? KINDS[kind].metric;
    const [name, size] = units.findLast(([, , from = 0]) => Math.abs(magnitude) >= from) ?? units[0];
    return {name, size};
  };

  /** A bare number: to so many decimals, or else to four figures. */
  Vbar.number = (value, {decimals, signed = false} = {}) => {
    const size = Math.abs(value);
    const free = size >= 1000 ? ",.0f" : size >= 1e-4 || size === 0 ? ".4~r" : ".2~e";
    const text = d3.format(decimals == null ? free : `,.${decimals}f`)(value);
    return signed && value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
  };

  /** A value with its unit, as "12.5 km". A missing one is a dash. */
  Vbar.format = (kind, value, options) => {
    if (value == null) return "–";
    const unit = Vbar.unit(kind, value);
    return `${Vbar.number(value / unit.size, options)}\u00a0${unit.name}`.trim();
  };

  /** Mission elapsed time, as 1/17:07:59. */
  Vbar.met = seconds => {
    const whole = Math.round(Math.abs(seconds));
    const days = whole >= 86400 ? `${Math.floor(whole / 86400)}/` : "";
    const clock = [Math.floor(whole / 3600) % 24, Math.floor(whole / 60) % 60, whole % 60].map(two).join(":");
    return (seconds <= -0.5 ? "−" : "") + days + clock;
  };
}
