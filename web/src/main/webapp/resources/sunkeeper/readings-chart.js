"use strict";

/** Styles a sensor's readings. A flagged value far off the scale is drawn at its edge. */
function drawReadings() {
  const config = this.cfg.config;
  const { colour, tooltip } = timeChart(config);
  const [good, flagged] = config.data.datasets;
  const known = good.data.map((point) => point.y).filter((y) => y !== null);
  if (known.length > 1) {
    const [least, most] = [Math.min(...known), Math.max(...known)];
    const room = 0.1 * (most - least) || 1;
    flagged.data.forEach((point) => (point.y = Math.max(least - room, Math.min(most + room, point.value))));
  }
  Object.assign(good, { borderColor: colour("--accent"), backgroundColor: colour("--accent"), borderWidth: 1.4, pointRadius: known.length < 60 ? 2.5 : 0 });
  Object.assign(flagged, { showLine: false, pointRadius: 3, pointBorderWidth: 0, backgroundColor: "#d9730d", order: -1 });
  config.options.interaction = { mode: "nearest", intersect: false };
  tooltip.callbacks.label = ({ raw }) => `${raw.value ?? raw.y} ${config.sunkeeper.unit}${raw.flag ? `: ${raw.flag}` : ""}`;
}
