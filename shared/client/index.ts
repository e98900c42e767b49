export { ClientZone } from "./client-zone.ts";
export { GameClient, type ClientEvent, type ClientOptions, type Status } from "./game-client.ts";
export { Refused, type Credentials } from "./requests.ts";
export { durationOf, picturesOf, type Outfit, type Picture, type Posture } from "./posing.ts";
export { Sketch, type Figure } from "./sketch.ts";
export type { Stamp } from "./stamps.ts";
export { Wardrobe } from "./wardrobe.ts";
export type { Words } from "./words.ts";
export type { Ui } from "./module.ts";
