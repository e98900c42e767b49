import type { Ui } from "zonekeep/client";
import german from "./de.json" with { type: "json" };
import type { Phrase, View } from "./news.ts";
import { pagesFor } from "./pages.ts";

const BANNER = "M1 0h10v12h-1v-1H8v-1H7V9H5v1H4v1H2v1H1zm4 2v1H4v2h1v1h2V5h1V3H7V2z";

/** Nothing is sent when a member comes or goes, so an open panel asks. */
const REFRESH_MS = 5000;

export default function guilds(ui: Ui): void {
  const pageOf = pagesFor(ui, () => panel.redraw());
  const refresh = (): void => ui.send("look");
  let view: View = { invitations: [] };

  ui.translate("de", german);
  ui.label(({ tag }) => `[${tag}]`);
  ui.channel({ name: "Guild", command: "g", color: "#5fd6c4" });
  const panel = ui.panel({
    title: "Guild",
    fill: (body) => body.replaceChildren(...pageOf(view)),
    onOpen() {
      refresh();
      const timer = setInterval(refresh, REFRESH_MS);
      return () => clearInterval(timer);
    },
  });
  ui.button({ title: "Guild", icon: { path: BANNER }, key: "G", press: panel.toggle });

  ui.on("view", (latest: View) => {
    if (JSON.stringify(latest) === JSON.stringify(view)) return;
    view = latest;
    panel.redraw();
  });
  ui.on("line", (line: { from: string; text: string }) => ui.chat({ channel: "Guild", ...line }));
  ui.on("notice", (text: Phrase) => {
    ui.chat({ channel: "Guild", text: ui.say(text) });
    if (panel.isOpen) refresh();
  });
  ui.on("refused", (why: Phrase) => ui.toast(ui.say(why)));
}
