"use strict";

/** Gives a chart the theme and a time axis. Its times are the site's clock, as UTC. */
function timeChart(config) {
  const MINUTE = 60e3;
  const DAY = 1440 * MINUTE;
  const { daily, unit, from, to } = config.sunkeeper;
  const theme = getComputedStyle(document.documentElement);
  const colour = (name) => theme.getPropertyValue(name).trim();
  const format = (time, parts) => new Date(time).toLocaleString("en-GB", { timeZone: "UTC", ...parts });
  const date = { day: "numeric", month: "short" };
  const clock = { hour: "2-digit", minute: "2-digit" };

  function ticks(axis) {
    const room = Math.max(2, Math.floor(axis.chart.width / 95));
    const steps = [...[15, 30, 60, 180, 360, 720].map((minutes) => minutes * MINUTE), ...[1, 2, 4, 7, 14, 30, 61, 91, 182, 365, 730].map((days) => days * DAY)];
    const step = steps.find((candidate) => (to - from) / candidate <= room) ?? to - from;
    axis.ticks = [];
    for (let value = step < DAY ? Math.ceil(from / step) * step : from; value < to; value += step) {
      axis.ticks.push({ value });
    }
  }

  function tickLabel(time) {
    if (time % DAY !== 0) {
      return format(time, clock);
    }
    return format(time, to - from > 300 * DAY ? { ...date, year: "2-digit" } : date);
  }

  Chart.defaults.font.family = colour("--type");
  Chart.defaults.color = colour("--quiet");
  config.options = {
    animation: false,
    responsive: true,
    maintainAspectRatio: false,
    elements: { point: { radius: 0 } },
    interaction: { mode: "index", intersect: false },
    scales: {
      x: { type: "linear", min: from, max: to, offset: false, afterBuildTicks: ticks, ticks: { callback: tickLabel, maxRotation: 0, align: "start" }, grid: { color: colour("--line"), offset: false } },
      y: { title: { display: true, text: unit }, grid: { color: colour("--line") }, ticks: { maxTicksLimit: 6 } },
    },
    plugins: {
      legend: { display: false },
      tooltip: {
        callbacks: {
          title: ([item]) => (item ? format(item.parsed.x, { ...date, year: "numeric", ...(daily ? {} : clock) }) : ""),
          label: (item) => `${item.dataset.label}: ${item.formattedValue} ${item.dataset.unit ?? unit}`,
        },
      },
    },
  };
  return { colour, scales: config.options.scales, tooltip: config.options.plugins.tooltip, DAY };
}
