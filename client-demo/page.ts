import { Color } from "pixi.js";
import { urlAt } from "../shared/client/requests.ts";
import { PAGE_COLORS, type Page } from "../shared/protocol/face.ts";
import { COLORS, cssColor } from "./colors.ts";
import { dress, say } from "./face.ts";
import usualIcon from "./icon.svg";
import { SERVER } from "./play/server.ts";
import { restyleLettering } from "./stage/lettering.ts";

const root = document.documentElement;

/** After the page's own styles, and before the author's stylesheet. */
const settings = document.head.appendChild(document.createElement("style"));
let stylesheet: HTMLLinkElement | undefined;
let shown: Page | undefined;

/** Makes the page the game's: its title, icon, colours, font and stylesheet. Settles once those have loaded. */
export async function decorate(): Promise<void> {
  const { name, page } = dress.wardrobe.face;
  if (document.title !== say(name)) document.title = say(name);
  if (page === shown) return;
  shown = page;
  const icon = page.icon ?? page.logo;
  document
    .querySelector('link[rel="icon"]')
    ?.setAttribute("href", icon ? urlAt(SERVER, icon) : usualIcon);
  const css = cssOf(page);
  if (settings.textContent !== css) settings.textContent = css;
  await link(page.stylesheet && urlAt(SERVER, page.stylesheet));
  await restyleCanvas();
}

function cssOf({ colors = {}, font, background }: Page): string {
  const url = (source: string): string => `url(${JSON.stringify(urlAt(SERVER, source))})`;
  // Named after its file, since the canvas keeps what it has measured of a font by name.
  const family = `"font-${font?.replace(/\W/g, "-")}"`;
  const variables = [
    ...PAGE_COLORS.map((name) =>
      colors[name] === undefined ? "" : `--${name}: ${cssColor(colors[name])};`,
    ),
    background ? `--backdrop: ${url(background)};` : "",
    font ? `--font: ${family}, sans-serif; --heading-font: var(--font);` : "",
  ];
  const face = font ? `@font-face { font-family: ${family}; src: ${url(font)}; }` : "";
  return `${face} :root { ${variables.join(" ")} }`;
}

/** The old one stays until the new one has loaded, so that a save does not flash. */
async function link(href: string | undefined): Promise<void> {
  const old = stylesheet;
  if (href === old?.href) return;
  const added = href ? Object.assign(document.createElement("link"), { href }) : undefined;
  stylesheet = added;
  if (added)
    await new Promise((resolve) => {
      Object.assign(added, { rel: "stylesheet", onload: resolve, onerror: resolve });
      document.head.append(added);
    });
  old?.remove();
}

/** Reads the variables back, so that a stylesheet which sets them reaches the canvas too. */
async function restyleCanvas(): Promise<void> {
  const style = getComputedStyle(root);
  const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  function colorOf(name: string): Color {
    if (pen) pen.fillStyle = style.getPropertyValue(name);
    pen?.fillRect(0, 0, 1, 1);
    return new Color(pen?.getImageData(0, 0, 1, 1).data);
  }
  const lightOf = ({ red, green, blue }: Color): number => 0.3 * red + 0.6 * green + 0.1 * blue;
  const [background, text] = [colorOf("--background"), colorOf("--text")];
  const isLight = lightOf(background) > lightOf(text);
  root.classList.toggle("light", isLight);
  document.querySelector('meta[name="theme-color"]')?.setAttribute("content", background.toHex());
  // Over a map, letters are always light with a dark outline.
  COLORS.ink = (isLight ? text : background).toNumber();
  COLORS.paper = (isLight ? background : text).toNumber();
  COLORS.gold = colorOf("--accent").toNumber();
  const font = style.getPropertyValue("--font");
  // A font that the browser cannot read leaves the next in the list.
  await document.fonts.load(`bold 16px ${font}`).catch(() => {});
  restyleLettering(font);
}
