import type { Trappings } from "../shared/protocol/face.ts";
import { dress } from "./face.ts";

export type Shelf = "items" | "abilities" | "effects" | "classes";

/** The icon, look, sounds and description that the world gives to something. */
export function trappingsOf(shelf: Shelf, name: string): Trappings {
  const { face } = dress.wardrobe;
  const id = name.toLowerCase();
  if (shelf === "classes") return face.classes.find((each) => each.name.toLowerCase() === id) ?? {};
  return (Object.hasOwn(face[shelf], id) && face[shelf][id]) || {};
}

export function hasLook(name: string): boolean {
  return Object.hasOwn(dress.wardrobe.face.looks, name.toLowerCase());
}
