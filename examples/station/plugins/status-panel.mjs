/** The browser's half of the status board. Its texts are translated in words/de.yaml. */

/** @typedef {{ power: number, minute: number, best: { name: string, wrecks: number }[] }} Report */

const SHOWER_MINUTES = 10;

/** @param {import("zonekeep/client").Ui} ui */
export default function (ui) {
  const { element, say } = ui;
  /** @type {Report | undefined} */
  let report;

  /** @param {string} label @param {string} value */
  const row = (label, value) =>
    element("p", { class: "entry" }, element("span", {}, label), element("b", {}, value));

  /** @param {Report} report */
  const rowsOf = ({ power, minute, best }) => [
    row(say("Blast door"), power >= 3 ? say("Open") : say("{count} of 3 cells", { count: power })),
    row(
      say("Meteor shower"),
      minute < SHOWER_MINUTES ? say("Now") : say("In {count} min", { count: 60 - minute }),
    ),
    element("h3", {}, say("Robots wrecked")),
    ...best.map(({ name, wrecks }) => row(name, String(wrecks))),
    ...(best.length === 0 ? [element("p", { class: "hint" }, say("None yet."))] : []),
  ];

  const panel = ui.panel({
    title: "Station status",
    fill: (body) => body.replaceChildren(...(report ? rowsOf(report) : [])),
    onOpen() {
      ui.send("report");
      const timer = setInterval(() => ui.send("report"), 5000);
      return () => clearInterval(timer);
    },
  });
  ui.button({ title: "Station status", icon: "chip", key: "X", press: panel.toggle });

  ui.on("report", (latest) => {
    report = /** @type {Report} */ (latest);
    panel.redraw();
  });
}
