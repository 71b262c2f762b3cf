"use strict";

/** Styles the chart of measured against expected power. Its times are the site's clock, as UTC. */
function drawPower() {
  const HOUR = 3600e3;
  const DAY = 24 * HOUR;
  const config = this.cfg.config;
  const { daily, unit, from, to, bands } = config.sunkeeper;
  const theme = getComputedStyle(document.documentElement);
  const colour = (name) => theme.getPropertyValue(name).trim();
  const format = (time, parts) => new Date(time).toLocaleString("en-GB", { timeZone: "UTC", ...parts });
  const date = { day: "numeric", month: "short" };
  const clock = { hour: "2-digit", minute: "2-digit" };

  function ticks(axis) {
    const room = Math.max(2, Math.floor(axis.chart.width / 95));
    const steps = [3 * HOUR, 6 * HOUR, 12 * HOUR, ...[1, 2, 4, 7, 14, 30, 61, 91, 182, 365, 730].map((days) => days * DAY)];
    const step = steps.find((candidate) => (to - from) / candidate <= room) ?? to - from;
    axis.ticks = [];
    for (let value = from; value < to; value += step) {
      axis.ticks.push({ value });
    }
  }

  function tickLabel(time) {
    if (time % DAY !== 0) {
      return format(time, clock);
    }
    return format(time, to - from > 300 * DAY ? { ...date, year: "2-digit" } : date);
  }

  function drawBands({ ctx, chartArea: area, scales }) {
    ctx.save();
    ctx.font = `600 11px ${colour("--type")}`;
    for (const band of bands) {
      const left = Math.max(area.left, scales.x.getPixelForValue(band.from));
      const width = Math.max(2, Math.min(area.right, scales.x.getPixelForValue(band.to)) - left);
      ctx.fillStyle = "rgb(220 70 51 / 14%)";
      ctx.fillRect(left, area.top, width, area.height);
      ctx.fillStyle = colour("--fault");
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
  Chart.defaults.font.family = colour("--type");
  Chart.defaults.color = colour("--quiet");
  config.plugins = [{ id: "bands", beforeDatasetsDraw: drawBands }];
  config.options = {
    animation: false,
    responsive: true,
    maintainAspectRatio: false,
    elements: { point: { radius: 0 } },
    interaction: { mode: "index", intersect: false },
    scales: {
      x: { type: "linear", min: from, max: to, afterBuildTicks: ticks, ticks: { callback: tickLabel, maxRotation: 0, align: "start" }, grid: { color: colour("--line") } },
      y: { min: 0, grace: "12%", title: { display: true, text: unit }, grid: { color: colour("--line") }, ticks: { maxTicksLimit: 6 } },
    },
    plugins: {
      legend: { display: false },
      tooltip: {
        callbacks: {
          title: ([item]) => format(item.parsed.x, { ...date, year: "numeric", ...(daily ? {} : clock) }),
          label: (item) => `${item.dataset.label}: ${item.formattedValue} ${unit}`,
          footer: ([item]) => bands.filter((band) => item.parsed.x >= band.from && item.parsed.x < band.to).map((band) => band.label),
        },
      },
    },
  };
}
