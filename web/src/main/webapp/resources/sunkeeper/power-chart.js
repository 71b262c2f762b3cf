"use strict";

/** Styles the chart of measured against expected power. */
function drawPower() {
  const config = this.cfg.config;
  const { bands } = config.sunkeeper;
  const { colour, scales, tooltip } = timeChart(config);

  function drawBands({ ctx, chartArea: area, scales: { x } }) {
    ctx.save();
    ctx.font = `600 11px ${colour("--type")}`;
    for (const band of bands) {
      const left = Math.max(area.left, x.getPixelForValue(band.from));
      const width = Math.max(2, Math.min(area.right, x.getPixelForValue(band.to)) - left);
      ctx.fillStyle = band.byDesign ? "rgb(90 104 128 / 14%)" : "rgb(220 70 51 / 14%)";
      ctx.fillRect(left, area.top, width, area.height);
      ctx.fillStyle = colour(band.byDesign ? "--quiet" : "--fault");
      ctx.fillRect(left, area.top, width, 2);
      if (ctx.measureText(band.label).width + 10 < width) {
        ctx.fillText(band.label, left + 5, area.top + 16);
      }
    }
    ctx.restore();
  }

  const [measured, expected] = config.data.datasets;
  Object.assign(measured, { borderColor: colour("--accent"), backgroundColor: "rgb(26 99 196 / 16%)", borderWidth: 1.6, fill: "origin" });
  Object.assign(expected, { borderColor: colour("--quiet"), borderWidth: 1.2, borderDash: [4, 3] });
  Object.assign(scales.y, { min: 0, grace: "12%" });
  tooltip.callbacks.footer = ([item]) => bands.filter((band) => item.parsed.x >= band.from && item.parsed.x < band.to).map((band) => band.label);
  config.plugins = [{ id: "bands", beforeDatasetsDraw: drawBands }];
}

/** Styles the chart of voltage and current, which has the same bands. */
function drawElectrical() {
  drawPower.call(this);
  const config = this.cfg.config;
  const [voltage, current] = config.data.datasets;
  Object.assign(voltage, { fill: false });
  Object.assign(current, { borderColor: "#c26a00", borderWidth: 1.6, borderDash: [] });
  Object.assign(config.options.scales.y, { min: undefined, suggestedMin: 70, max: 130, grace: 0 });
}
