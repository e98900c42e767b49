import type { Page } from "playwright-core";
import { expect } from "vitest";
import { arrival, nextFrame } from "../support/browser.ts";
import { play } from "../support/server.ts";

/** Something for every panel to show, all within reach of the start. */
export const FAIR = {
  "world.yaml": `
name: The Fair
page: { tagline: Come one and all }
stats: { spellPower: { base: 2 } }
pools: { mana: { max: 100 } }
damageKinds: [fire]
effects:
  warded: { seconds: 900, absorbs: 30, stats: { armor: 7 }, description: A pale glow. }
abilities:
  Bolt: { range: 4, cost: { mana: 10 }, do: { hurt: { damage: 5, kind: fire }, push: 1 } }
  Ward: { aim: self, description: Keeps blows off., do: { effect: warded } }
classes:
  Mage: { description: Strikes from afar., abilities: [Bolt, Ward] }
  Knight: { abilities: [Ward] }
player: { items: [{ item: Health Potion, count: 2 }, Wand, Plank, { item: Coins, count: 50 }] }
items:
  Wand: { slot: weapon, stats: { spellPower: 3 }, abilities: [Bolt], description: It hums. }
  Plank: { slot: shield, stats: { armor: 1 } }
`,
  "fair.yaml": `
name: Fairground
territory: The Shire
level: [1, 3]
time: day
pvp: true
tiles: |
  .......
  ..EM...
  ..S@r..
  ..N....
types:
  "@": { start: true }
  E: { mob: Elder }
  M: { mob: Merchant }
  r: { mob: Rat }
  S: { name: Locker, stash: {} }
  N: { name: Board, sign: { text: Keep out } }
objects:
  Pit: { at: [3, 3], when: interact, do: { hurt: 9999 } }
mobs:
  default: { walkDistance: 0, rare: { chance: 0 } }
  Elder: { quests: errand }
  Merchant:
    shop:
      wares: [Health Potion, Buckler, Cap, Boots, Axe, Jerkin, Buckler, Charm]
      greeting: Potions, boots and bargains! I buy herbs and pelts too.
  Rat: { faction: neutral }
quests:
  errand:
    name: An Errand
    objectives: { talk: Merchant }
    reward: { xp: 20, coins: 9, give: Health Potion }
`,
};

export function interact(page: Page, name: string) {
  return page.evaluate((wanted) => {
    const { client } = zonekeep;
    const [id] = [...client.zone!.state.entities].find(([, each]) => each.name === wanted)!;
    client.send({ type: "interact", target: Number(id) });
  }, name);
}

/** From the start screen, opens every panel in turn, by nothing that depends on the language. */
export async function tour(page: Page, url: string, look: (stop: string) => Promise<void>) {
  async function stop(name: string, selector: string) {
    await page.locator(selector).first().waitFor();
    await nextFrame(page);
    await look(name);
  }
  const send = (intent: object) => page.evaluate((each) => zonekeep.client.send(each), intent);
  const show = (changes: object) => page.evaluate((each) => zonekeep.hud.set(each), changes);
  const press = (selector: string) => page.locator(selector).first().dispatchEvent("click");

  await stop("start", ".start form");
  await press(".start .link:last-child");
  await stop("reset", "input[name=code]");
  await page.evaluate(() => zonekeep.enter("Άδα"));
  await arrival(page);
  await stop("classes", ".window.classes");
  await send({ type: "class", name: "Mage" });
  await stop("help", ".window.help");
  await page.evaluate(() => zonekeep.closeHelp());
  await send({ type: "cast", ability: "Ward" });
  await page.locator(".effect").waitFor();
  const rat = await page.evaluate(
    () => [...zonekeep.client.zone!.state.entities].find(([, { name }]) => name === "Rat")![0],
  );
  for (const topic of [
    { ability: "Bolt" },
    { ability: "Ward" },
    { effect: "warded" },
    { entity: rat },
  ]) {
    await show({ tooltip: { at: { x: 100, y: 200 }, ...topic } });
    await stop(`tip-${Object.keys(topic)[0]}`, ".tooltip .facts");
  }
  await show({ tooltip: undefined, panel: "bag" });
  await press(".stock button.slot:nth-child(2)");
  await stop("bag", ".choice .facts");
  await show({ panel: "menu" });
  await stop("menu", "button[name=erase]");
  await press("button[name=erase]");
  await stop("erase", ".tick");
  await show({ panel: undefined });

  await interact(page, "Elder");
  await stop("offer", ".reward");
  await send({ type: "choose", index: 0 });
  await interact(page, "Merchant");
  await press(".shop .stock button.slot");
  await stop("shop", ".choice .facts");
  await show({ panel: "quests" });
  await stop("quests", ".window .return");
  await page.evaluate(() => zonekeep.hud.set({ panel: undefined }));
  await interact(
    page,
    await page.evaluate(
      () =>
        [...zonekeep.client.zone!.state.entities.values()].find(({ name }) =>
          /Locker|Stash/.test(name),
        )!.name,
    ),
  );
  await stop("stash", ".window.wide:not(.shop)");
  await send({ type: "close" });

  const other = await play(url, { name: "Βόβ" });
  other.send({ type: "chat", text: "/invite Άδα" });
  await stop("invitation", ".window.small");
  await press(".window.small .primary");
  await show({ panel: "party" });
  await stop("party", "p.entry");
  const own = await page.evaluate(
    () => [...zonekeep.client.zone!.state.entities].find(([, { name }]) => name === "Άδα")![0],
  );
  other.send({ type: "trade", target: Number(own) });
  await press(".window.small .primary");
  await stop("trade", "input[type=number]");
  await send({ type: "cancelTrade" });
  await send({ type: "chat", text: "/block Βόβ" });
  await send({ type: "drop", key: 999 });
  await show({ draft: "" });
  await expect.poll(() => page.locator(".chat .system").last().innerText()).toContain("Βόβ");
  await stop("chat", ".chat form");
  await show({ draft: undefined });
  await interact(page, "Pit");
  await stop("death", ".death");
}
