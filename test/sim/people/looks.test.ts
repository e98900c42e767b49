import { expect, test } from "vitest";
import { object, player, stage } from "../../../server/testing/index.ts";
import { play, refusals } from "../play.ts";

const world = {
  player: { look: ["wolf", "slime"] },
  classes: { Lich: { look: "skeleton" }, Monk: {} },
  items: {
    Pike: { slot: "weapon", look: "item-weapon" },
    Hood: { slot: "head", look: "item-head" },
    Ring: { slot: "trinket" },
  },
};

test("a player has the look that they chose, or else their class's, or else the first", () => {
  const scene = stage(
    "ABC",
    {
      A: player("Ada", { class: "Lich", look: "slime" }),
      B: player("Bo", { class: "Lich" }),
      C: player("Cy", { class: "Monk" }),
    },
    { world },
  );
  const looks = () => ["Ada", "Bo", "Cy"].map((name) => scene.one(name).look);
  expect(looks()).toEqual(["slime", "skeleton", "wolf"]);
});

test("a class that is taken later brings its look", () => {
  const scene = stage("A", { A: player("Ada") }, { world });
  const ada = scene.player("Ada");
  play(scene, () => ada.send({ type: "class", name: "Lich" }));
  expect(scene.one("Ada").look).toBe("skeleton");
});

test("only a look that the world offers can be chosen", () => {
  const scene = stage("A", { A: player("Ada") }, { world });
  const ada = scene.player("Ada");
  play(scene, ...["SLIME", "skeleton"].map((name) => () => ada.send({ type: "look", name })));
  expect([scene.one("Ada").look, refusals(ada)]).toEqual(["slime", ["noTarget"]]);
});

test("the action gives any look, and false gives back the usual one", () => {
  const scene = stage(
    "A.c.w",
    {
      A: player("Ada"),
      c: object("curse", { type: "trigger", do: { look: "skeleton" } }),
      w: object("well", { type: "trigger", do: { look: false } }),
    },
    { world },
  );
  const ada = scene.player("Ada");
  const after = (x: number) => {
    ada.walkTo({ x, y: 0 });
    scene.advance({ seconds: 2 });
    return scene.one("Ada").look;
  };
  expect([after(2), after(3), after(4)]).toEqual(["skeleton", "skeleton", "wolf"]);
});

test("gear with a look shows while it is worn, and not while it is carried", () => {
  const items = ["Hood", "Pike", "Ring"];
  const scene = stage("A", { A: player("Ada") }, { world: { ...world, player: { items } } });
  const ada = scene.player("Ada");
  expect(scene.one("Ada").worn).toBe("");
  play(scene, ...items.map((item) => () => ada.use(item)));
  expect(scene.one("Ada").worn).toBe("weapon:item-weapon,head:item-head");
  play(scene, () => ada.send({ type: "unequip", slot: "weapon" }));
  expect(scene.one("Ada").worn).toBe("head:item-head");
});
