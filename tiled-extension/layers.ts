import { kitFor } from "./cli.ts";
import { layerNamed } from "./maps.ts";

export function addStandardLayers(map: TileMap): void {
  const missing = kitFor(map).layers.filter(({ name }) => !layerNamed(map, name));
  if (missing.length === 0) return;
  map.macro("Add Standard Layers", () => {
    for (const { name, kind } of missing) {
      const layer = kind === "tiles" ? new TileLayer(name) : new ObjectGroup(name);
      if (layer.isTileLayer) (layer as TileLayer).size = map.size;
      // The ground goes under what is drawn already.
      map.insertLayerAt(name === "ground" ? 0 : map.layerCount, layer);
    }
  });
}
