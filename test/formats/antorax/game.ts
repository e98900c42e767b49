import path from "node:path";
import { loadWorld } from "../../../server/world/load.ts";
import { scratch } from "../../support/scratch.ts";
import { png } from "../png.ts";

export const ART = {
  "assets/tiles.png": png(240, 120),
  "assets/heron.png": png(40, 80),
  "assets/lamp.png": png(60, 20),
  "assets/reeds.mp3": "ID3",
};

export const IMAGES = `images: {
  tiles: { normal: "assets/tiles.png" },
  heron: { normal: "assets/heron.png" },
  lamp: { normal: "./assets/lamp.png" },
}`;

/** An area of 6 by 5 open cells, with these fields added to it and to its mapData. */
export function area(fields = "", mapData = ""): string {
  const layer = Array.from({ length: 30 }, () => 1).join();
  return `{
    mapData: { cols: 6, rows: 5, tsize: 60, tilesPerRow: 4, layers: [[${layer}]], ${mapData} },
    ${IMAGES},
    ${fields}
  }`;
}

/** Loads a game laid out as the real one is. `said` has the reader's own kinds of problem. */
export async function load(files: Record<string, string | Uint8Array>, target = "") {
  const folder = scratch({ ...ART, ...files });
  const { world, problems } = await loadWorld(path.join(folder, target));
  const said = (...codes: string[]) =>
    problems.filter(({ code }) => codes.includes(code)).map(({ message }) => message);
  return { folder, world: world!, zones: Object.fromEntries(world?.zones ?? []), problems, said };
}

/** Loads one area called "fen". `before` is code above the areas. */
export async function loadFen(fields = "", { mapData = "", before = "" } = {}) {
  const loaded = await load({
    "gamedata/areadata.js": `${before}\nvar Areas = { fen: ${area(fields, mapData)} };`,
  });
  return { ...loaded, fen: loaded.zones.fen! };
}

const TILEMAP = `<?xml version="1.0" encoding="UTF-8"?>
<map version="1.10" orientation="orthogonal" width="3" height="2" tilewidth="60" tileheight="60">
 <tileset firstgid="1" name="tiles" tilewidth="60" tileheight="60" tilecount="8" columns="4">
  <image source="../../assets/tiles.png" width="240" height="120"/>
 </tileset>
 <tileset firstgid="9" name="objects" tilewidth="40" tileheight="80" tilecount="1" columns="0">
  <tile id="0"><image source="../../assets/heron.png" width="40" height="80"/></tile>
 </tileset>
 <layer name="Tile Layer 1" width="3" height="2"><data encoding="csv">1,1,1,1,1,1</data></layer>
 <layer name="Tile Layer 2" width="3" height="2"><data encoding="csv">0,0,2,0,0,0</data></layer>
 <objectgroup name="Object Layer 1"><object id="1" gid="9" x="10" y="100" width="40" height="80"/></objectgroup>
</map>
`;

/** A little of everything, spread over the files that the real game has. */
export const WHOLE_GAME = {
  "gamedata/itemdata.js": `var Items = {
  currency: [{}, {}, { id: 2, name: "Gold", type: "currency", stack: 1024 }],
  item: [{ id: 0, name: "Newt Tail", type: "item", stack: 16, sellPrice: 2 }],
  sword: [{ id: 0, name: "Reed Cutter", type: "sword", sellPrice: 3, stats: { damage: 4 } }],
};`,
  "gamedata/lootdata.js": `const EnemyLootTables = {
  newt: [
    { item: Items.item[0], chance: [60, 0] },
    { item: Items.currency[2], chance: [100, 100, 25, 0] },
  ],
};`,
  "gamedata/enemydata.js": `const SpeciesTemplates = { newt: { hostility: "hostile", stats: { walkSpeed: 90, damage: 1 } } };
const NPCTemplates = { warden: { name: "Warden Oda", image: "heron", chat: { notUnlockedRoles: "Mind the mud." } } };
const EnemyTemplates = {
  marsh: {
    newt: {
      speciesTemplate: SpeciesTemplates.newt,
      name: "Newt",
      level: 2,
      xpGiven: 15,
      stats: { maxHealth: 10, damage: 3, range: 60, reloadTime: 2000 },
      lootTableTemplate: [EnemyLootTables.newt],
    },
  },
};`,
  "gamedata/questdata.js": `var Quests = {
  fen: [
    {
      quest: "Tails for Oda",
      startChat: "Bring me <b>two</b> tails.",
      finishChat: [{ text: "Good." }, { text: "Take this." }],
      removeItems: [{ item: Items.item[0], quantity: 2 }],
      rewards: { xp: 40, items: [{ item: Items.sword[0] }, { item: Items.currency[2], quantity: 5 }] },
    },
  ],
};`,
  "gamedata/villagerdata.js": `var Villagers = [
  { name: "Pell", areas: ["fen"], chat: { notUnlockedRoles: "Damp again." } },
  { name: "Quill", exceptAreas: ["hut"] },
  { name: "Rook", areas: ["hut"] },
];`,
  "gamedata/savedata.js": `document.title = "Fen";\nvar Player = { areaName: "fen" };`,
  "gamedata/tilemap/hut.tmx": TILEMAP,
  "gamedata/tilemap/draft.tmx": TILEMAP,
  "gamedata/areadata.js": `var Areas = {
  hut: {
    mapData: { cols: 3, rows: 2, tsize: 60, tilesPerRow: 4, solidTiles: [2] },
    images: { tiles: { normal: "assets/tiles.png" } },
    areaTeleports: [{ x: 30, y: 169, width: 2, height: 2, teleportTo: "fen", destinationX: 210, destinationY: 97 }],
  },
  fen: ${area(
    `data: { name: "The Fen", level: "Level 1 - 3", territory: "" },
    song_day: "assets/reeds.mp3",
    checkpoint: true,
    player: { x: 90, y: 97 },
    areaTeleports: [{ x: 385, y: 150, width: 2, height: 300, teleportTo: "hut", destinationX: 90, destinationY: -23 }],
    collisions: [{ x: 30, y: 30, width: 60, height: 60 }],
    things: [{ x: [100, 200], y: [50, 50], image: "lamp", name: "Lamp" }],
    infoPoints: [{ x: 150, y: 30, image: "lamp", name: "Post", onTouchChat: "North: reeds." }],
    chests: [{ x: 30, y: 200, name: "Creel", loot: [{ item: Items.item[0] }], lootQuantities: [2] }],
    villagerData: { minPeople: 1, maxPeople: 2, locations: [{ x: 60, y: 7, width: 120, height: 60 }] },
    characters: [
      {
        x: 210, y: 60, template: NPCTemplates.warden,
        roles: [
          { role: "questStartFinish", quest: Quests.fen[0] },
          { role: "merchant", sold: [{ item: Items.sword[0], cost: 9 }], shopGreeting: "Sharp things." },
        ],
        chat: { questProgress: "Tails, please.", shopLeave: "Dry feet!" },
      },
    ],
    enemies: [{ x: [90, 150], y: [217, 217], template: EnemyTemplates.marsh.newt, hostility: "neutral" }],`,
    "waterTiles: [3], dayTiles: [1], nightTiles: [5],",
  )},
};`,
};
