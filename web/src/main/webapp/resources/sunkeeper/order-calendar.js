"use strict";

/** Four weeks of orders: a grid, or a list on a phone. Its dates are whole days, kept as UTC. */
function drawOrders() {
  const narrow = matchMedia("(max-width: 680px)");
  const view = () => (narrow.matches ? "agenda" : "weeks");
  const line = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

  function content({ event, view: { type } }) {
    const lines = [line("strong", event.title), line("span", event.extendedProps.detail)];
    if (type === "weeks") {
      return { domNodes: lines };
    }
    const link = Object.assign(document.createElement("a"), { href: event.url });
    link.append(...lines);
    return { domNodes: [link] };
  }

  Object.assign(this.cfg.options, {
    views: {
      weeks: { type: "dayGrid", duration: { weeks: 4 }, dayCellContent: ({ date }) => date.toLocaleDateString("en-GB", { timeZone: "UTC", day: "numeric", month: "short" }) },
      agenda: { type: "list", duration: { weeks: 4 } },
    },
    initialView: view(),
    headerToolbar: { start: "title", center: "", end: "today prev,next" },
    titleFormat: { day: "numeric", month: "short", year: "numeric" },
    locale: "en-gb",
    firstDay: 1,
    height: "auto",
    now: Date.now() - new Date().getTimezoneOffset() * 60e3,
    displayEventTime: false,
    eventContent: content,
  });
  narrow.addEventListener("change", () => this.calendar.changeView(view()));
}
