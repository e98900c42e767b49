import path from "node:path";
import { expect, test } from "vitest";
import { loadWorld } from "../../server/world/load.ts";
import { PROJECT } from "../support/needs.ts";
import { countOf, told } from "../support/playing.ts";
import { play } from "../support/server.ts";
import { Adventurer } from "../zones/adventurer.ts";
import { serveInAHurry } from "../zones/hurry.ts";

const STATION = path.join(PROJECT, "examples/station");
const [VEGA, TANAKA] = ["Commander Vega", "Chief Tanaka"];

async function clearTheDeck(hero: Adventurer) {
  await hero.accept("Pest Control", VEGA);
  await hero.travel("cargo");
  await hero.hunt("Scrap Drone");
  await hero.collect(4, "Scrap", "Scrap Drone");
  await hero.travel("ring");
  await hero.handIn("Pest Control", VEGA);
  await hero.equip("Flak Vest");
}

async function fetchTheDoctor(hero: Adventurer) {
  await hero.accept("House Call", VEGA);
  await hero.travel("cargo");
  await hero.escort("Doctor Imre", "Stay close. I will get you out.", "ring", "Concourse");
  await hero.handIn("House Call", VEGA);
}

async function makeCells(hero: Adventurer, cells: number) {
  await hero.accept("Starlite Express", TANAKA);
  await hero.travel("mine");
  await hero.collect(2 * cells + 5, "Starlite");
  await hero.travel("ring");
  for (let made = 0; made < cells; made++) await hero.craft("Power Cell", "Fabricator");
  await hero.handIn("Starlite Express", TANAKA);
  await hero.accept("All Together Now", TANAKA);
}

async function finish(hero: Adventurer, gun: string) {
  await hero.handIn("All Together Now", TANAKA);
  await hero.craft(gun, "Fabricator");
  await hero.equip(gun);

  await hero.accept("Pull the Plug", VEGA);
  await hero.travel("core");
  await hero.hunt("WARDEN");
  await hero.travel("ring");
  await hero.handIn("Pull the Plug", VEGA);
}

test("a bot of each class plays the station to its end, and they open the door together", async () => {
  const [{ url }, { world }] = await Promise.all([serveInAHurry(STATION), loadWorld(STATION)]);
  const clients = await Promise.all(
    ["Trooper", "Chemist"].map((name) => play(url, { name, class: name })),
  );
  const [trooper, chemist] = clients.map((client) => new Adventurer(client, world!));

  await Promise.all([clearTheDeck(trooper!), clearTheDeck(chemist!)]);
  // She goes with one at a time.
  await fetchTheDoctor(trooper!);
  await Promise.all([
    makeCells(trooper!, 2),
    fetchTheDoctor(chemist!).then(() => makeCells(chemist!, 1)),
  ]);
  await chemist!.use("Power Socket", "1 of 3");
  await trooper!.use("Power Socket", "opened by Trooper");
  await Promise.all([finish(trooper!, "Starlite Rifle"), finish(chemist!, "Starlite Needler")]);

  const casts = clients.map((client) =>
    told(client, "vitals").flatMap(({ vitals }) => vitals.cooldowns.map(({ ability }) => ability)),
  );
  expect(clients.map((client) => countOf(client, "Starfall Medal"))).toEqual([1, 1]);
  expect(casts).toEqual([
    expect.arrayContaining(["Pulse", "Grenade", "Shield"]),
    expect.arrayContaining(["Needle", "Toxin Dart", "Gas Bomb"]),
  ]);
}, 300_000);
