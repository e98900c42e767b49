import type { Face, RecipeView, Trappings } from "../../shared/protocol/face.ts";
import type { Look } from "../../shared/protocol/looks.ts";
import type { Presentation } from "../content/art.ts";
import type { Recipe } from "../content/customs.ts";
import { itemIdOf } from "../content/items.ts";
import type { World, WorldRules } from "../content/world.ts";
import { pageKindOf } from "../formats/files/media.ts";
import { once } from "../formats/once.ts";
import { cataloguesOf } from "./catalogues.ts";
import { bytesOf, Shelf } from "./shelf.ts";
import { publishStylesheet } from "./stylesheet.ts";

export interface PublicFace {
  readonly face: Face;
  readonly url: string;
  readonly files: Shelf["files"];
}

const faces = new WeakMap<Presentation, Promise<PublicFace>>();

/** What a client may have of a world as a whole. */
export function faceOf(world: World): Promise<PublicFace> {
  const face = faces.get(world.presentation) ?? publish(world);
  faces.set(world.presentation, face);
  return face;
}

async function publish(world: World): Promise<PublicFace> {
  const { rules, presentation } = world;
  const shelf = new Shelf("game");
  const { items, lore, name, playerLooks } = rules;
  const { page, language } = presentation;
  const offered = [...lore.classes.values()].filter(({ isOffered }) => isOffered);
  // One look may go by many names.
  const lookUrls = new Map<Look, Promise<string>>();
  const face: Face = {
    name,
    page: await withUrls(shelf, page),
    language,
    languages: await recordOf(cataloguesOf(world), (catalogue) => shelf.putJson(catalogue)),
    looks: await recordOf(presentation.looks, (look) =>
      once(lookUrls, look, async () => shelf.putJson(await publicLook(shelf, look))),
    ),
    playerLooks: [...playerLooks],
    classes: await Promise.all(
      offered.map(async (each) => ({
        name: each.name,
        abilities: each.abilities.map(({ ability }) => ability),
        ...(await trappingsOf(shelf, each)),
      })),
    ),
    items: await recordOf(items, (each) => trappingsOf(shelf, each)),
    abilities: await recordOf(lore.abilities, (each) => trappingsOf(shelf, each)),
    effects: await recordOf(lore.effects, (each) => trappingsOf(shelf, each)),
    recipes: [...rules.customs.recipes.values()].map((recipe) => viewOf(recipe, rules)),
    modules: await recordOf(presentation.modules ?? [], async (file) => {
      const bytes = await bytesOf(file);
      return bytes && shelf.put(bytes, "js", "text/javascript");
    }),
    sounds: await recordOf(Object.entries(presentation.sounds), (sources) =>
      urlsOf(shelf, sources),
    ),
  };
  return { face, url: await shelf.putJson(face), files: shelf.files };
}

function viewOf(recipe: Recipe, { items }: WorldRules): RecipeView {
  const { name, description, station, seconds, chance } = recipe;
  const named = (stacks: Recipe["makes"]): RecipeView["makes"] =>
    stacks.map(({ item, count }) => ({
      item: itemIdOf(item),
      name: items.get(itemIdOf(item))?.name ?? item,
      count,
    }));
  return {
    name,
    description,
    station,
    seconds,
    chance,
    ingredients: named(recipe.ingredients),
    makes: named(recipe.makes),
  };
}

/** One at a time, so that a large game's art is never all in memory. What comes to nothing is left out. */
async function recordOf<From, To>(
  entries: Iterable<readonly [string, From]>,
  make: (from: From) => Promise<To | undefined>,
): Promise<Record<string, To>> {
  const made: [string, To][] = [];
  for (const [key, from] of entries) {
    const to = await make(from);
    if (to !== undefined) made.push([key, to]);
  }
  return Object.fromEntries(made);
}

async function urlsOf(shelf: Shelf, sources: readonly string[]): Promise<string[]> {
  await shelf.stock(sources);
  return sources.map(shelf.urlOf).filter(Boolean);
}

async function withUrls(
  shelf: Shelf,
  { tagline, colors, stylesheet, ...files }: Face["page"],
): Promise<Face["page"]> {
  const urls = await recordOf(Object.entries(files), async (source) => {
    await shelf.stock(source ? [source] : [], pageKindOf);
    return shelf.urlOf(source) || undefined;
  });
  return {
    tagline,
    colors,
    ...urls,
    stylesheet: stylesheet && (await publishStylesheet(shelf, stylesheet)),
  };
}

async function publicLook(shelf: Shelf, look: Look): Promise<Look> {
  await shelf.stock(look.images.map(({ source }) => source));
  return {
    ...look,
    images: look.images.map((image) => ({ ...image, source: shelf.urlOf(image.source) })),
    sounds:
      look.sounds &&
      (await recordOf(Object.entries(look.sounds), (sources) => urlsOf(shelf, sources))),
  };
}

/** Names each field, so that no rule reaches clients by accident. */
async function trappingsOf(
  shelf: Shelf,
  { description, icon, look, sounds }: Trappings,
): Promise<Trappings | undefined> {
  if (!(description ?? icon ?? look ?? sounds)) return undefined;
  const [source] = await urlsOf(shelf, icon ? [icon.source] : []);
  return {
    description,
    look,
    icon: icon && source ? { ...icon, source } : undefined,
    sounds: sounds && (await urlsOf(shelf, sounds)),
  };
}
