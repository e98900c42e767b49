import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { cellOfIndex } from "../../shared/grid/layout.ts";
import { UNITS_PER_TILE } from "../../shared/grid/point.ts";
import { say } from "../face.ts";
import type { Game } from "../play/game.ts";
import { useInterval } from "./interval.ts";

export function Debug({ game: { client, hud } }: { game: Game }): VNode {
  const [bytesPerSecond, setRate] = useState(0);
  const last = useRef(Infinity);
  useInterval(() => {
    const bytes = client.line?.bytesReceived ?? 0;
    // The count starts again in each room.
    setRate(Math.max(0, bytes - last.current));
    last.current = bytes;
    client.line?.ping();
    hud.redraw();
  }, 1000);
  const { zone, line } = client;
  const cell = zone?.me && cellOfIndex(zone.grid.layout, zone.grid.cellAt(zone.me.x, zone.me.y));
  const { count, worst } = hud.state.corrections;
  const rows = [
    say("ping         {ms} ms", { ms: line?.pingMs ?? "…" }),
    say("received     {bytes} bytes/s", { bytes: bytesPerSecond }),
    say("corrections  {count}, worst {tiles} tiles", {
      count,
      tiles: (worst / UNITS_PER_TILE).toFixed(2),
    }),
    say("entities     {count}", { count: zone?.state.entities.size ?? 0 }),
    say("cell         {cell} in {zone}", {
      cell: `${cell?.column},${cell?.row}`,
      zone: zone?.payload.id ?? "",
    }),
  ];
  return <pre class="debug plaque">{rows.join("\n")}</pre>;
}
