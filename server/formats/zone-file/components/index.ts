import { quote } from "../../../content/problems.ts";
import type { Data } from "../../files/data.ts";
import { light, lightPatch, particles, sound } from "./ambience.ts";
import type { Component, ObjectPart } from "./component.ts";
import { notice } from "./notice.ts";
import { door, portal } from "./passages.ts";
import { child, entriesOf, overlay, sourceOf, withKeys } from "../../files/cursor.ts";
import type { Placement, Site } from "../site.ts";
import { lookUp } from "../vocabulary.ts";

/** Isleward describes an object by its components, each a `cpn…` property. */
const COMPONENTS: Record<string, Component> = {
  cpnPortal: portal,
  cpnDoor: door,
  cpnNotice: notice,
  cpnLight: light,
  cpnLightPatch: lightPatch,
  cpnParticles: particles,
  cpnSound: sound,
};

function isComponent(key: string): boolean {
  return /^cpn[A-Z]/.test(key);
}

export function withoutComponents(settings: Data): Data {
  return withKeys(settings, (key) => key !== "properties" && !isComponent(key));
}

/** Components stand under `properties` in a zone file, and directly on a Tiled object. */
export function componentsOf(settings: Data): Data {
  return overlay(writtenOn(child(settings, "properties")), writtenOn(settings));
}

/** A Tiled property left blank is a component with nothing more to say. */
function writtenOn(holder: Data): Data {
  const components = entriesOf(holder)
    .filter(([key]) => isComponent(key))
    .map(([key, { value }]) => [key, value === "" || value === true ? {} : (value ?? {})] as const);
  return { ...holder, value: Object.fromEntries(components) };
}

export function objectsInComponents(object: Placement, site: Site): ObjectPart[] {
  return entriesOf(componentsOf(object.settings)).flatMap(([key, data]) => {
    const component = lookUp(COMPONENTS, key);
    if (!component)
      site.problems.warn(
        "left-out",
        sourceOf(data),
        `the component ${quote(key)} is not supported.`,
      );
    return component?.read(data, site, object) ?? [];
  });
}
