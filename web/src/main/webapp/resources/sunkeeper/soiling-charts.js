"use strict";

/** Marks a time with a dashed line under a triangle. */
function markTime({ ctx, chartArea: area, scales }, time, shade) {
  const x = scales.x.getPixelForValue(time);
  ctx.save();
  ctx.fillStyle = ctx.strokeStyle = shade;
  ctx.fill(new Path2D(`M${x - 5} ${area.top} h10 l-5 8 z`));
  ctx.setLineDash([3, 3]);
  ctx.stroke(new Path2D(`M${x} ${area.top} V${area.bottom}`));
  ctx.restore();
}

/** Styles the sawtooth, with its uncertainty, the rain and the cleanings. */
function drawSoiling() {
  const config = this.cfg.config;
  config.sunkeeper.unit = "%";
  const { cleanings } = config.sunkeeper;
  const { colour, scales, tooltip, DAY } = timeChart(config);
  const [ratio, measured, low, high, rain] = config.data.datasets;
  const known = (dataset) => dataset.data.map((point) => point.y).filter((y) => y !== null);

  Object.assign(ratio, { borderColor: colour("--accent"), backgroundColor: colour("--accent"), borderWidth: 2 });
  Object.assign(measured, { showLine: false, pointRadius: ratio.data.length > 400 ? 1 : 2, pointBorderWidth: 0, backgroundColor: "#7d8ba3" });
  Object.assign(low, { borderWidth: 0 });
  Object.assign(high, { borderWidth: 0, fill: "-1", backgroundColor: "rgb(26 99 196 / 14%)" });
  Object.assign(rain, { type: "bar", yAxisID: "rain", unit: "mm", backgroundColor: "#5cc2d8", maxBarThickness: 10 });
  Object.assign(scales.y, { min: Math.max(0, 2 * Math.floor(Math.min(95, ...known(low)) / 2) - 2), max: 102 });
  Object.assign(scales.y.ticks, { includeBounds: false, maxTicksLimit: 8 });
  scales.rain = { display: known(rain).length > 0, position: "right", min: 0, max: 4 * Math.ceil(Math.max(5, ...known(rain))), grid: { display: false }, title: { display: true, text: "mm" }, ticks: { maxTicksLimit: 5, includeBounds: false } };
  tooltip.filter = (item) => item.dataset.label !== "" && item.parsed.y !== null;
  tooltip.callbacks.label = (item) => `${item.dataset.label}: ${item.parsed.y.toFixed(1)} ${item.dataset.unit ?? "%"}`;
  tooltip.callbacks.footer = ([item]) => cleanings.filter(({ at }) => item && Math.abs(item.parsed.x - at) < DAY).map(({ label }) => label);
  config.plugins = [{ id: "cleanings", beforeDatasetsDraw: (chart) => cleanings.forEach(({ at }) => markTime(chart, at, colour("--ok"))) }];
}

/** Styles one signal around a moment. A click chooses another moment. */
function drawSignal() {
  const config = this.cfg.config;
  const { colour, scales } = timeChart(config);
  Object.assign(config.data.datasets[0], { borderColor: colour("--accent"), backgroundColor: colour("--accent"), borderWidth: 1.4 });
  // The same width keeps the stacked charts' times in line.
  Object.assign(scales.y, { afterFit: (axis) => (axis.width = 62) });
  scales.y.ticks.format = { notation: "compact", maximumSignificantDigits: 4 };
  config.plugins = [{ id: "moment", beforeDatasetsDraw: (chart) => markTime(chart, config.sunkeeper.moment, colour("--ok")) }];
  config.options.onClick = (event, _, chart) => {
    const form = document.getElementById("moment");
    form.elements.time.value = new Date(chart.scales.x.getValueForPixel(event.x)).toISOString().slice(0, 16);
    form.submit();
  };
}
