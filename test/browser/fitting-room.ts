import type { Page } from "playwright-core";
import { PNG } from "pngjs";

/** Only the middle half of each cell is painted. Its colour tells its column, its row and its quarter. */
export function markedSheet(columns: number, rows: number, side = 16) {
  const image = new PNG({ width: columns * side, height: rows * side });
  for (let index = 0; index < image.width * image.height; index++) {
    const [x, y] = [index % image.width, Math.floor(index / image.width)];
    const [across = 0, down = 0] = [x, y].map((each) => Math.floor((4 * (each % side)) / side));
    if (across % 3 === 0 || down % 3 === 0) continue;
    const quarter = across - 1 + 2 * (down - 1);
    const color = [10 * Math.floor(x / side), 10 * Math.floor(y / side), 1 + 50 * quarter];
    image.data.set([...color, 255], 4 * index);
  }
  return PNG.sync.write(image);
}

/** What a mob does, and when after it began the screen is looked at. */
export interface Act {
  does: "stand" | "walk" | "attack" | "cast" | "hurt" | "die";
  /** Eighths of a turn, clockwise from the right. */
  facing: number;
  atMs: number[];
}

/**
 * Has the mob with this look act, and answers with the cells of a marked sheet that the canvas showed, as "column,row".
 * The zone's state is changed by hand and the clock is the test's, so that no frame is missed.
 */
export function framesShown(page: Page, look: string, acts: Act[]) {
  return page.evaluate(
    async ([name, all]) => {
      const { stage, client } = zonekeep;
      const zone = client.zone!;
      const { cast, effects, setting } = stage.scene!;
      const real = [...zone.state.entities.values()].find((each) => each.look === name)!;
      await setting.costumes.of(real)?.loaded;

      const copy = (entity: object) => JSON.parse(JSON.stringify(entity));
      const me = copy(zone.me!);
      const entities = new Map([[String(zone.state.you), me]]);
      const state = { you: zone.state.you, tick: zone.state.tick, entities };
      const realState = zone.state;
      Object.assign(zone, { state });
      zone.positionOf = () => undefined;
      for (const each of [cast.plates, effects.air, effects.page]) each.visible = false;

      const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!;
      const outlook = { isFoe: () => false, labelOf: () => "", isXRayed: false } as never;
      let nowMs = performance.now();
      // Pixels are slow to fill, so only the frames that are looked at get any.
      const draw = (afterMs: number, isSeen = false) => {
        if (!isSeen) stage.renderer.render = () => {};
        stage.draw(outlook, (nowMs += afterMs));
        Reflect.deleteProperty(stage.renderer, "render");
      };
      const colorAt = (x: number, y: number) => {
        const at = stage.camera.toPage({ x, y });
        pen.drawImage(stage.renderer.canvas, at.x, at.y, 1, 1, 0, 0, 1, 1);
        return [...pen.getImageData(0, 0, 1, 1).data] as [number, number, number];
      };
      const WAYS = { "0 1": "", "1 0": " mirrored", "1 3": " turned", "3 1": " turned mirrored" };

      const seen = all.map(({ does, facing, atMs }, index) => {
        const id = String(1e6 + index);
        const entity = { ...copy(real), x: me.x + 768, y: me.y, health: 5, maxHealth: 10 };
        const step = () => {
          entity.x += 16 * Math.cos((facing * Math.PI) / 4);
          entity.y += 16 * Math.sin((facing * Math.PI) / 4);
        };
        entities.set(id, entity);
        draw(0);
        step();
        draw(200);
        draw(200);
        const { figure } = cast.members.get(id)!;
        if (does === "walk") step();
        if (does === "attack") entity.swings++;
        if (does === "cast") Object.assign(entity, { casting: "Hex", busyUntil: state.tick + 99 });
        if (does === "hurt") entity.health--;
        if (does === "die") entities.delete(id);
        draw(0);
        let sinceMs = 0;
        const cells = atMs.map((ms) => {
          if (does === "walk") step();
          // What fades is drawn a frame behind the clock.
          if (does === "die") draw(ms - sinceMs);
          draw(does === "die" ? 0 : ms - sinceMs, true);
          sinceMs = ms;
          const { left, top, right, bottom } = figure.box;
          const [first, second] = [0.25, 0.75].map((share) =>
            colorAt(left + share * (right - left), top + (bottom - top) / 4),
          );
          const way = Reflect.get(WAYS, `${(first![2] - 1) / 50} ${(second![2] - 1) / 50}`);
          return `${first![0] / 10},${first![1] / 10}${way ?? " unmarked"}`;
        });
        entities.delete(id);
        draw(0);
        figure.visible = false;
        return cells.join("; ");
      });

      Object.assign(zone, { state: realState });
      Reflect.deleteProperty(zone, "positionOf");
      return seen;
    },
    [look, acts] as const,
  );
}
