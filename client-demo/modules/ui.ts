import type { GameClient, Ui, Words } from "../../shared/client/index.ts";
import { bestLanguage } from "../../shared/client/words.ts";
import type { Catalogue } from "../../shared/protocol/words.ts";
import { COLORS } from "../colors.ts";
import { dress } from "../face.ts";
import type { Hud } from "../play/hud.ts";
import type { Module, ModulePanel } from "./module.ts";

/** What a module is given. It may be plain JavaScript, so only text and guarded functions get past here. */
export function uiFor(module: Module, client: GameClient, hud: Hud): Ui {
  const { plugin, signal } = module;
  const { say, translate } = speech();
  function add<Thing>(list: Thing[], thing: Thing): void {
    list.push(thing);
    hud.redraw();
  }
  const key: Ui["key"] = (letter, press) => {
    if (!/^[A-Z]$/.test(letter))
      throw new RangeError(`a key is one of "A" to "Z", not "${letter}"`);
    module.keys.set(`Key${letter}`, module.guard(press));
  };

  return {
    client: guardedClient(module, client),
    send(message, data) {
      // A value that is not JSON would be held against the player as a bad message.
      const json = JSON.parse(JSON.stringify(data ?? null)) as null;
      if (!signal.aborted) client.send({ type: "plugin", plugin, message, data: json });
    },
    on: (message, hear) => void module.listeners.push({ message, hear: module.guard(hear) }),
    say,
    translate,
    key,
    element: (...given) => build(module, ...given),
    panel(given) {
      const panel: ModulePanel = {
        id: `module ${plugin} ${module.panels.length}`,
        title: asText(given.title),
        fill: module.guard((element: HTMLElement) => given.fill(element)),
        onOpen: module.guard(() => {
          const close = given.onOpen?.();
          return typeof close === "function" ? close : undefined;
        }),
        revision: 0,
      };
      add(module.panels, panel);
      return {
        get isOpen() {
          return hud.state.panel === panel.id && !signal.aborted;
        },
        toggle: module.guard(() => hud.toggle(panel.id)),
        redraw() {
          panel.revision++;
          if (hud.state.panel === panel.id) hud.redraw();
        },
      };
    },
    button({ title, icon, key: letter, press }) {
      if (letter !== undefined) key(letter, press);
      add(module.buttons, {
        title: asText(title),
        icon: typeof icon === "string" ? icon : { path: asText(icon.path) },
        key: letter,
        press: module.guard(press),
      });
    },
    toast: module.guard((text) => hud.toast(asText(text), COLORS.paper)),
    chat: module.guard(({ text, from = "", channel }) => {
      const { color } = module.channels.find(({ name }) => name === channel) ?? {};
      const added = { name: channel && say(asText(channel)), color };
      const kind = from || channel ? "near" : "system";
      hud.hear({ type: "chat", channel: kind, from: asText(from), text: asText(text), added });
    }),
    channel: ({ name, command, color = "" }) =>
      add(module.channels, { name: asText(name), command: asText(command), color: asText(color) }),
    label: (labelOf) =>
      add(
        module.labels,
        module.guard((fields, entity) => asText(labelOf(fields, entity) || "")),
      ),
    draw: (paint) => add(module.painters, module.guard(paint)),
  };
}

function asText(text: string): string {
  if (typeof text === "string" || typeof text === "number") return String(text);
  throw new TypeError(`text was expected, not ${typeof text}`);
}

function speech(): Pick<Ui, "say" | "translate"> {
  const catalogues = new Map<string, Catalogue>();
  let made: { from: Words; words: Words } | undefined;
  return {
    translate(language, catalogue) {
      catalogues.set(asText(language), { ...catalogues.get(language), ...catalogue });
      made = undefined;
    },
    say(what, values) {
      if (made?.from !== dress.words) {
        const best = bestLanguage([dress.words.language], [...catalogues.keys()]);
        made = { from: dress.words, words: dress.words.over(catalogues.get(best ?? "") ?? {}) };
      }
      return made.words.say(what, values);
    },
  };
}

/** A listener that threw inside the client would break off the connection. */
function guardedClient(module: Module, client: GameClient): GameClient {
  const on: GameClient["on"] = (type, listener) => {
    const stop = client.on(type, module.guard(listener));
    module.signal.addEventListener("abort", stop);
    return stop;
  };
  return new Proxy(client, {
    get(_, name) {
      const value: unknown = Reflect.get(client, name);
      if (name === "on") return on;
      return typeof value === "function" ? (value.bind(client) as unknown) : value;
    },
  });
}

function build(
  module: Module,
  ...[tag, attributes, ...children]: Parameters<Ui["element"]>
): HTMLElement {
  const element = document.createElement(tag);
  // A form that was sent would load another page.
  if (tag === "form") element.addEventListener("submit", (event) => event.preventDefault());
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (value === undefined || value === false) continue;
    if (typeof value === "function")
      element.addEventListener(name.replace(/^on/, "").toLowerCase(), module.guard(value));
    else if (/^on/i.test(name)) throw new TypeError(`${name} must be a function`);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
  for (const child of children.flat())
    if (child || child === 0) element.append(typeof child === "number" ? String(child) : child);
  return element;
}
