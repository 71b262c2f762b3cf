"use strict";

const HEAT_SHADES = [[255, 246, 204], [253, 200, 96], [240, 118, 44], [190, 30, 45], [83, 20, 58]];
const byId = (id) => document.getElementById(id);
const clockOf = (time, length) => new Date(time).toISOString().slice(11, 11 + length);
const celsius = (value) => (value === null ? "–" : `${value.toFixed(1)} °C`);

function heatShade(share) {
  const place = Math.max(0, Math.min(0.999, share)) * (HEAT_SHADES.length - 1);
  const [low, high] = HEAT_SHADES.slice(Math.floor(place));
  return `rgb(${low.map((part, i) => Math.round(part + (place % 1) * (high[i] - part))).join(" ")})`;
}

/** Paints the segments over time. Gaps and standstills stay blank. */
function paintHeatMap({ moments, from, to }, coolest, warmest) {
  const ROW = 10;
  const STRIP = 4;
  const canvas = Object.assign(byId("heatMap"), { width: 1600, height: 16 * ROW + STRIP });
  const ctx = canvas.getContext("2d");
  const steps = moments.slice(1).map((moment, i) => moment.time - moments[i].time);
  const usualStep = steps.toSorted((a, b) => a - b)[steps.length >> 1] ?? 1;
  const pixel = (time) => Math.round((canvas.width * (time - from)) / Math.max(1, to - from));
  moments.forEach(({ time, segments, outside }, i) => {
    const left = pixel(time);
    const width = pixel(time + (steps[i] <= 4 * usualStep ? steps[i] : usualStep)) - left;
    segments.forEach((value, k) => {
      ctx.fillStyle = heatShade((value - coolest) / Math.max(1, warmest - coolest));
      ctx.fillRect(left, (15 - k) * ROW, width, ROW);
    });
    if (outside) {
      ctx.fillStyle = "#505d73";
      ctx.fillRect(left, 16 * ROW, width, STRIP);
    }
  });
  byId("times").replaceChildren(...[0, 0.25, 0.5, 0.75, 1].map((share) => Object.assign(document.createElement("span"), { textContent: clockOf(from + share * (to - from), 5) })));
  byId("coolest").textContent = `${Math.round(coolest)} °C`;
  byId("warmest").textContent = `${Math.round(warmest)} °C`;
  document.querySelector(".ramp").style.background = `linear-gradient(to right, ${HEAT_SHADES.map((shade) => `rgb(${shade.join(" ")})`)})`;
}

function describeMoment(moment, { from, to, warnsFrom, length }) {
  const flows = moment.segments.length > 0;
  const hottest = Math.max(...moment.segments);
  const shown = {
    inlet: celsius(moment.inlet),
    outlet: celsius(moment.outlet),
    predicted: celsius(moment.predicted),
    flow: `${moment.flow.toFixed(2)} l/s`,
    hottest: flows ? `${celsius(hottest)}, ${Math.round((length * (moment.segments.lastIndexOf(hottest) + 1)) / 16)} m` : "–",
  };
  document.querySelectorAll("[data-shows]").forEach((element) => (element.textContent = shown[element.dataset.shows]));
  byId("clock").textContent = clockOf(moment.time, 8);
  byId("slider").setAttribute("aria-valuetext", clockOf(moment.time, 8));
  byId("standing").hidden = flows;
  byId("outside").hidden = !moment.outside;
  byId("hot").hidden = hottest < warnsFrom;
  byId("cursor").style.left = `${(100 * (moment.time - from)) / Math.max(1, to - from)}%`;
}

/** Styles the profile, and ties it to the slider and the heat map. */
function drawProfile() {
  const config = this.cfg.config;
  const day = config.sunkeeper;
  const { colour, scales, tooltip, points } = alongLoop(config);
  const all = day.moments.flatMap(({ inlet, segments }) => (segments.length ? [inlet, ...segments] : [])).sort((a, b) => a - b);
  // The cold of the morning's start would take most of the scale.
  const [coolest, warmest] = [all[Math.floor(0.04 * all.length)], all.at(-1)];
  const line = { label: " ", borderColor: colour("--accent"), backgroundColor: colour("--accent"), borderWidth: 2, pointRadius: 3 };
  const low = { borderWidth: 0 };
  const high = { borderWidth: 0, fill: "-1", backgroundColor: "rgb(26 99 196 / 20%)" };
  config.data.datasets = [line, low, high];
  // One scale for the whole day lets the eye compare its moments.
  const top = warmest > day.limit - 50 ? Math.max(warmest, day.limit) : warmest;
  Object.assign(scales.y, { suggestedMin: coolest, max: 10 * Math.floor(top / 10) + 10 });
  Object.assign(scales.y.ticks, { includeBounds: false, maxTicksLimit: 8 });
  tooltip.callbacks.label = ({ raw }) => (raw.error ? `${raw.y.toFixed(1)} ± ${celsius(2 * raw.error)}` : celsius(raw.y));

  const show = (index) => {
    const moment = day.moments[index];
    const { inlet, segments, errors, outside } = moment;
    const shifted = (by) => (segments.length ? [{ x: 0, y: inlet }, ...points(segments).map(({ x, y }, k) => ({ x, y: y + by * (errors[k] ?? 0), error: errors[k] }))] : []);
    Object.assign(line, { data: shifted(0), borderDash: outside ? [5, 4] : [] });
    [low.data, high.data] = [shifted(-2), shifted(2)];
    byId("slider").value = index;
    describeMoment(moment, day);
    this.chart?.update();
  };

  Object.assign(byId("slider"), { min: 0, max: day.moments.length - 1 }).addEventListener("input", (event) => show(event.target.valueAsNumber));
  byId("heatMap").addEventListener("click", (event) => {
    const time = day.from + ((day.to - day.from) * event.offsetX) / event.target.clientWidth;
    show(Math.max(0, day.moments.findLastIndex((moment) => moment.time <= time)));
  });
  paintHeatMap(day, coolest, warmest);
  show(day.start);
}
