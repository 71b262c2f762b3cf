"use strict";

/** Gives a chart the loop's length as its axis, with the passive parts and the limit marked. */
function alongLoop(config) {
  const { length, passive, limit, axis, limitLabel } = config.sunkeeper;
  config.sunkeeper.unit = "°C";
  const { colour, scales, tooltip } = timeChart(config);
  scales.x = { type: "linear", min: 0, max: length, title: { display: true, text: axis }, grid: { display: false }, ticks: { maxTicksLimit: 9, maxRotation: 0, includeBounds: false } };
  tooltip.callbacks.title = ([item]) => (item ? `${item.parsed.x.toFixed(0)} m` : "");
  tooltip.filter = (item) => Boolean(item.dataset.label);

  function mark({ ctx, chartArea: area, scales: { x, y } }) {
    ctx.save();
    ctx.fillStyle = "rgb(90 104 128 / 15%)";
    passive.forEach(([from, to]) => ctx.fillRect(x.getPixelForValue(from), area.top, x.getPixelForValue(to) - x.getPixelForValue(from), area.height));
    if (limit <= y.max && limit >= y.min) {
      ctx.fillStyle = ctx.strokeStyle = colour("--fault");
      ctx.setLineDash([5, 4]);
      ctx.stroke(new Path2D(`M${area.left} ${y.getPixelForValue(limit)} H${area.right}`));
      ctx.fillText(limitLabel, area.left + 6, y.getPixelForValue(limit) + 13);
    }
    ctx.restore();
  }

  config.plugins = [{ id: "loop", beforeDatasetsDraw: mark }];
  const points = (segments) => segments.map((y, k) => ({ x: (length * (k + 1)) / segments.length, y }));
  return { colour, scales, tooltip, points };
}

/** Styles the mean profiles of a field's loops. */
function drawField() {
  const config = this.cfg.config;
  const { colour, points } = alongLoop(config);
  config.options.interaction = { mode: "nearest", intersect: false };
  config.data.datasets = config.sunkeeper.loops.map(({ name, own, odd, segments }) => {
    const shade = own ? colour("--accent") : odd ? "#d9730d" : "#b6c0d0";
    return { label: name, data: points(segments), borderColor: shade, backgroundColor: shade, borderWidth: own || odd ? 2.5 : 1, order: own || odd ? 0 : 1 };
  });
}
