"use strict";

/** Draws the explorer's chart with uPlot. Each zoom fetches the span anew, and keeps it in the address. */
document.addEventListener("DOMContentLoaded", () => {
  const holder = document.getElementById("chart");
  if (!holder) return;
  const note = document.getElementById("chart-note");
  const COLOURS = ["#1a63c4", "#c26a00", "#bf2a2a", "#14714a", "#8a4fc0", "#0f8f9c", "#b0509a", "#505d73"];
  const MINUTE = 60e3;
  const LONGEST = 3660 * 1440 * MINUTE;
  // Each gives the new span's ends, as shares of the old span from its start.
  const MOVES = { "chevron-left": [-0.5, 0.5], "search-minus": [-1, 2], "search-plus": [1 / 3, 2 / 3], "chevron-right": [0.5, 1.5] };
  const query = new URLSearchParams(holder.dataset.query);
  let plot;
  let asked = 0;

  const span = () => ["from", "to"].map((end) => Date.parse(query.get(end)));
  const size = () => ({ width: holder.clientWidth, height: holder.clientWidth < 600 ? 280 : 360 });
  const unitOf = (curve) => curve.unit.replace(/^[CF]$/, "°$&").replace("m2", "m²").replace("m3", "m³");
  const named = (curve) => (curve.unit ? `${curve.label} (${unitOf(curve)})` : curve.label);
  const figure = (value) => (value == null ? "–" : value.toLocaleString("en-GB", { maximumFractionDigits: 3 }));

  /** A zone such as UTC-08:00 is unknown to browsers, so its clock is shifted by hand. */
  function clockOf(chart) {
    const fixed = /^(?:UTC|GMT|UT)?([-+])(\d\d):(\d\d)$/.exec(chart.zone);
    const shift = fixed ? `${fixed[1]}1` * (60 * fixed[2] + Number(fixed[3])) * MINUTE : 0;
    return (time) => uPlot.tzDate(new Date(time + shift), fixed || chart.zone === "Z" ? "Etc/UTC" : chart.zone);
  }

  /** The first unit has the left axis and the second the right. Any other is scaled to fit. */
  function axesOf(chart) {
    return [...new Set(chart.series.map((curve) => curve.unit))].slice(0, 2).map((unit, at) => ({
      scale: `y${unit}`, side: at ? 1 : 3, label: unitOf({ unit }), size: 56, grid: { show: !at, stroke: "#e2e7ef", width: 1 },
      values: (_, ticks) => ticks.map(figure),
    }));
  }

  function drawBand(drawn) {
    const [from, to] = [holder.dataset.bandFrom, holder.dataset.bandTo].map((time) => drawn.valToPos(Date.parse(time), "x", true));
    const left = Math.max(drawn.bbox.left, from);
    const right = Math.min(drawn.bbox.left + drawn.bbox.width, Math.max(to, from + 2));
    drawn.ctx.fillStyle = "rgb(220 70 51 / 10%)";
    if (left < right) drawn.ctx.fillRect(left, drawn.bbox.top, right - left, drawn.bbox.height);
  }

  /** A curve has a value only at its own times, so the legend gives its nearest within a few pixels. */
  function nearestKnown(drawn, curve, index) {
    const near = (at) => Math.abs(drawn.valToPos(drawn.data[0][at], "x") - drawn.cursor.left) < 12;
    const steps = Array.from({ length: 61 }, (_, step) => index + (step % 2 ? -1 : 1) * Math.ceil(step / 2));
    return steps.find((at) => drawn.data[curve][at] != null && near(at)) ?? index;
  }

  function lines(chart) {
    const clock = clockOf(chart);
    const stamp = uPlot.fmtDate("{D} {MMM} {YYYY}, {HH}:{mm}:{ss}");
    const DAY = 1440 * MINUTE;
    const options = {
      ms: 1,
      tzDate: clock,
      scales: { x: { range: span() } },
      cursor: { drag: { setScale: false }, bind: { dblclick: () => null }, dataIdx: nearestKnown },
      axes: [{
        grid: { stroke: "#e2e7ef", width: 1 }, space: 70,
        values: [
          [365 * DAY, "{YYYY}", null, null, null, null, null, null, 1],
          [28 * DAY, "{MMM}", "\n{YYYY}", null, null, null, null, null, 1],
          [DAY, "{D} {MMM}", "\n{YYYY}", null, null, null, null, null, 1],
          [MINUTE, "{HH}:{mm}", "\n{D} {MMM} {YYYY}", null, "\n{D} {MMM}", null, null, null, 1],
          [1, "{HH}:{mm}:{ss}", "\n{D} {MMM} {YYYY}", null, "\n{D} {MMM}", null, null, null, 1],
        ],
      }, ...axesOf(chart)],
      series: [{ value: (_, time) => (time == null ? "–" : stamp(clock(time))) }, ...chart.series.map((curve, at) => ({
        label: named(curve), scale: `y${curve.unit}`, stroke: COLOURS[at], width: 1.5, value: (_, value) => figure(value),
        dash: curve.id.endsWith(":expected") ? [5, 4] : [], paths: curve.stepped ? uPlot.paths.stepped({ align: 1 }) : uPlot.paths.linear(),
        points: { show: curve.values.length < 100, size: 4, fill: COLOURS[at] },
      }))],
      hooks: {
        drawClear: [drawBand],
        setSelect: [(drawn) => drawn.select.width > 4 && zoom(drawn.posToVal(drawn.select.left, "x"), drawn.posToVal(drawn.select.left + drawn.select.width, "x"))],
      },
    };
    return [options, uPlot.join(chart.series.map((curve) => [curve.timesMs, curve.values]))];
  }

  function scatter(chart) {
    const dots = (drawn, at) => {
      const [xs, ys] = drawn.data[at];
      drawn.ctx.fillStyle = `${COLOURS[at]}80`;
      xs.forEach((x, i) => {
        drawn.ctx.beginPath();
        drawn.ctx.arc(drawn.valToPos(x, "x", true), drawn.valToPos(ys[i], drawn.series[at].facets[1].scale, true), 2.5 * devicePixelRatio, 0, 2 * Math.PI);
        drawn.ctx.fill();
      });
      return null;
    };
    const padded = { time: false, range: (_, least, most) => (least == null ? [0, 1] : uPlot.rangeNum(least, most, 0.05, true)) };
    const options = {
      mode: 2,
      legend: { live: false },
      cursor: { show: false },
      scales: Object.fromEntries([["x", padded], ...chart.series.map((curve) => [`y${curve.unit}`, padded])]),
      axes: [{ scale: "x", label: named(chart.x), grid: { stroke: "#e2e7ef", width: 1 } }, ...axesOf(chart)],
      series: [{}, ...chart.series.map((curve, at) => ({
        label: named(curve), stroke: COLOURS[at + 1], paths: dots, facets: [{ scale: "x", auto: true }, { scale: `y${curve.unit}`, auto: true }],
      }))],
    };
    return [options, [null, ...chart.series.map((curve) => [curve.xs, curve.values])]];
  }

  /** Links and fields go on from the span that is shown. */
  function follow(chart) {
    const [, to] = span();
    for (const link of document.querySelectorAll("a[data-keeps-span], a[data-days]")) {
      const address = new URL(link.href);
      address.searchParams.set("from", link.dataset.days ? new Date(to - link.dataset.days * 1440 * MINUTE).toISOString() : query.get("from"));
      address.searchParams.set("to", query.get("to"));
      link.href = address;
    }
    for (const end of ["from", "to"]) document.getElementById("span").elements[end].value = chart[end].slice(0, 16);
  }

  async function show() {
    const mine = ++asked;
    const chart = await fetch(`/chart-data?${query}`).then((answer) => answer.json()).catch(() => null);
    if (mine !== asked) return;
    plot?.destroy();
    plot = undefined;
    if (!chart?.series) {
      note.textContent = holder.dataset.failed;
      return;
    }
    const [options, data] = chart.x ? scatter(chart) : lines(chart);
    plot = new uPlot({ ...size(), ...options }, data, holder);
    const empty = chart.series.every((curve) => curve.values.length === 0);
    note.textContent = empty ? holder.dataset.none : `${holder.dataset.hint} ${chart.byDays ? holder.dataset.byDays : ""}`;
    follow(chart);
    holder.dataset.drawn = `${chart.from}/${chart.to}`;
  }

  function zoom(from, to) {
    const length = Math.min(LONGEST, Math.max(MINUTE, Math.round((to - from) / 1000) * 1000));
    const start = Math.round(((from + to) / 2 - length / 2) / 1000) * 1000;
    query.set("from", new Date(start).toISOString());
    query.set("to", new Date(start + length).toISOString());
    history.pushState(null, "", `?${query}`);
    show();
  }

  for (const button of document.querySelectorAll("[data-move]")) {
    button.addEventListener("click", () => {
      const [from, to] = span();
      zoom(...MOVES[button.dataset.move].map((share) => from + share * (to - from)));
    });
  }
  addEventListener("popstate", () => location.reload());
  addEventListener("resize", () => plot?.setSize(size()));
  // With its span written out, the address shows the same tomorrow.
  history.replaceState(null, "", `?${query}`);
  show();
});
