export type { Point } from "../shared/grid/point.ts";
export { startServer, type RunningServer, type ServerOptions } from "./http/start.ts";
export type { Actor, Answer, Blow, Cast, Game, GameEvents, Kill } from "./sim/state/plugin.ts";
export type { MapFormat, Plugin } from "./world/plugins.ts";
export type { Bot, Scenario } from "./bots/bot.ts";
export type { Outside } from "./world/outside.ts";
