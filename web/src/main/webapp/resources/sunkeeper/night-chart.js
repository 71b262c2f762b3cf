"use strict";

/** Styles a night's cooling: the tank as dots, its fit over the quiet parts, and the air. */
function drawNight() {
  const config = this.cfg.config;
  const { colour, scales, tooltip } = timeChart(config);
  const [fit, tank, air] = config.data.datasets;
  Object.assign(fit, { borderColor: colour("--accent"), backgroundColor: colour("--accent"), borderWidth: 2.5 });
  Object.assign(tank, { showLine: false, pointRadius: 2.2, pointBorderWidth: 0, backgroundColor: "#7d8ba3" });
  Object.assign(air, { yAxisID: "air", borderColor: "#5cc2d8", backgroundColor: "#5cc2d8", borderWidth: 1.2 });
  scales.air = { position: "right", grace: "150%", grid: { display: false }, title: { display: true, text: `${air.label}, °C` }, ticks: { maxTicksLimit: 6 } };
  tooltip.filter = (item) => item.parsed.y !== null;
}
