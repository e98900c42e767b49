import type { Ui } from "zonekeep/client";
import type { Board, Row, View } from "./boards.ts";
import german from "./de.json" with { type: "json" };

const CUP = "M2 1h8v1h2v4h-2v1H8v1H7v1h2v2H3V9h2V8H4V7H2V6H0V2h2zM1 3v2h1V3zm9 0v2h1V3z";
const REFRESH_MS = 10_000;

export default function leaderboard(ui: Ui): void {
  const { element, say } = ui;
  let board: Board = "level";
  let view: View | undefined;

  ui.translate("de", german);
  const panel = ui.panel({
    title: "Leaderboard",
    fill: (body) =>
      body.replaceChildren(tabs(), ...(view ? ranking(view) : [hint(say("Loading"))])),
    onOpen() {
      ui.send("look", board);
      const timer = setInterval(() => ui.send("look", board), REFRESH_MS);
      return () => clearInterval(timer);
    },
  });
  ui.button({ title: "Leaderboard", icon: { path: CUP }, key: "T", press: panel.toggle });

  ui.on("view", (latest: View) => {
    if (latest.board !== board) return;
    view = latest;
    panel.redraw();
  });
  ui.on("failed", () => ui.toast(say("The leaderboard cannot be read just now.")));

  function titleOf(which: Board): string {
    return which === "level" ? say("Level") : say("Kills");
  }

  function tabs(): HTMLElement {
    const tab = (which: Board): HTMLElement =>
      element(
        "button",
        { class: which === board && "primary", onclick: () => ui.send("look", (board = which)) },
        titleOf(which),
      );
    return element("div", { class: "buttons" }, tab("level"), tab("kills"));
  }

  function ranking({ board: shown, top, own }: View): HTMLElement[] {
    const headings = [say("Rank"), say("Name"), titleOf(shown)];
    const isBelow = own && !top.some(({ name }) => name === own.name);
    const row = ({ rank, name, score }: Row): HTMLElement =>
      element(
        "tr",
        { "aria-current": String(name === own?.name) },
        element("td", {}, rank),
        element("td", {}, element("bdi", {}, name)),
        element("td", {}, say("{score}", { score })),
      );
    const table = element(
      "table",
      {},
      element("tr", {}, ...headings.map((text) => element("th", {}, text))),
      top.map(row),
      isBelow && row(own),
    );
    return own ? [table] : [table, hint(say("You are not on this board yet."))];
  }

  function hint(text: string): HTMLElement {
    return element("p", { class: "hint" }, text);
  }
}
