"use strict";

/** Styles a daily figure, with a bar for each day's uncertainty. It may have a band, and its days links. */
function drawTrend() {
  const config = this.cfg.config;
  const { colour, scales, tooltip } = timeChart(config);
  const [days] = config.data.datasets;
  const { band = [] } = config.sunkeeper;
  Object.assign(days, { borderColor: colour("--accent"), backgroundColor: colour("--accent"), borderWidth: 1.5, pointRadius: days.data.length > 100 ? 1 : 3 });
  // A steady figure must not look wild, so the axis has some room.
  const lows = days.data.map(({ y, error }) => Math.min(y - error, 0.95 * y));
  const highs = days.data.map(({ y, error }) => Math.max(y + error, 1.05 * y));
  Object.assign(scales.y, { suggestedMin: config.sunkeeper.unit === "%" ? Math.min(...lows) : 0, suggestedMax: Math.max(1, ...highs, ...band) });
  tooltip.callbacks.label = ({ raw }) => `${days.label}: ${raw.y.toFixed(1)} ± ${raw.error.toFixed(1)} ${config.sunkeeper.unit}`;

  function bars({ ctx, chartArea: area, scales: { x, y } }) {
    ctx.save();
    if (band.length) {
      ctx.fillStyle = "rgb(20 145 79 / 14%)";
      ctx.fillRect(area.left, y.getPixelForValue(band[1]), area.width, y.getPixelForValue(band[0]) - y.getPixelForValue(band[1]));
    }
    ctx.strokeStyle = "rgb(26 99 196 / 30%)";
    ctx.lineWidth = 3;
    days.data.forEach((day) => ctx.stroke(new Path2D(`M${x.getPixelForValue(day.x)} ${y.getPixelForValue(Math.max(y.min, day.y - day.error))} V${y.getPixelForValue(day.y + day.error)}`)));
    ctx.restore();
  }

  config.options.onClick = (event, [nearest]) => {
    const link = days.data[nearest?.index]?.link;
    if (link) {
      location.assign(link);
    }
  };
  config.plugins = [{ id: "errors", beforeDatasetsDraw: bars }];
}
