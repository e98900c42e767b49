import { expect, test } from "vitest";
import { scratch } from "../support/scratch.ts";
import { play, serve } from "../support/server.ts";

test("others see a change of look or gear at once, and it lasts", async () => {
  const { url } = await serve(
    scratch({
      "field.yaml": 'tiles: |\n  @..\n  ...\ntypes: { "@": { start: true } }\n',
      "world.yaml": `
player: { look: [wolf, slime, skeleton], items: Pike }
items: { Pike: { slot: weapon, look: item-weapon } }`,
    }),
  );
  await expect(play(url, { name: "Cy", look: "chest" })).rejects.toThrow("wolf, slime, skeleton");
  const [ada, bo] = [
    await play(url, { name: "Ada", look: "slime" }),
    await play(url, { name: "Bo" }),
  ];
  const seen = () => [...bo.zone!.state.entities.values()].find(({ name }) => name === "Ada");
  await expect.poll(() => seen()?.look).toBe("slime");

  ada.send({ type: "look", name: "skeleton" });
  await expect.poll(() => seen()?.look).toBe("skeleton");
  ada.send({ type: "use", key: ada.sheet!.bag[0]!.key });
  await expect.poll(() => seen()?.worn).toBe("weapon:item-weapon");

  await ada.leave();
  const again = await play(url, { token: ada.token! });
  await expect.poll(() => again.zone?.me?.look).toBe("skeleton");
});
