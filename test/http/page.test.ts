import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import type { Face } from "../../shared/protocol/face.ts";
import { zonekeep, zonekeepJson } from "../support/cli.ts";
import { scratch } from "../support/scratch.ts";
import { serve } from "../support/server.ts";

const FIELD = { "field.yaml": 'tiles: |\n  @..\n  ...\ntypes: { "@": { start: true } }\n' };
const SVG = '<?xml version="1.0"?>\n<!-- Mine -->\n<svg xmlns="http://www.w3.org/2000/svg"/>';
const startingWith = (hex: string) => Buffer.from(hex.padEnd(64, "0"), "hex");

const STYLE = `/* url(old.svg) */
.a { content: "url(quoted.svg)"; background: url( 'my%20art.svg?v=2#part' ), url(data:,x); }
@font-face { src: URL(../type.woff2), url(https://example.com/far.woff2); }
.b { background: url("../notes.txt"); }
@import "more.css";
`;

function dressed() {
  return scratch({
    ...FIELD,
    "world.yaml": `
name: '</title><b>"$&'
page: { tagline: '"><i>', icon: tab.ico, font: type.woff2, stylesheet: page/style.css }
items: { Key: { icon: page/old.svg } }`,
    "tab.ico": startingWith("00000100"),
    "type.woff2": startingWith("774f4632"),
    "notes.txt": "private",
    "page/style.css": STYLE,
    "page/more.css": "",
    "page/my art.svg": SVG,
    "page/old.svg": `${SVG} `,
  });
}

test("the page's files are served, with those that its stylesheet names, and its texts stay text", async () => {
  const { url } = await serve(dressed());
  const { page, items } = (await (await fetch(`${url}/api/game`)).json()) as Face;
  const typeOf = async (file?: string) =>
    (await fetch(`${url}/${file}`)).headers.get("content-type");
  expect(await Promise.all([page.icon, page.font, page.stylesheet].map(typeOf))).toEqual([
    "image/x-icon",
    "font/woff2",
    "text/css; charset=utf-8",
  ]);
  expect(items.key?.icon).toBeUndefined();

  const css = await (await fetch(`${url}/${page.stylesheet}`)).text();
  const [picture] = /\w{24}\.svg/.exec(css)!;
  expect(css).toBe(
    STYLE.replace("my%20art.svg?v=2", picture)
      .replace("../type.woff2", path.basename(page.font!))
      .replace("../notes.txt", "data:,")
      .replace("more.css", "data:,"),
  );
  const svg = await fetch(`${url}/game/${picture}`);
  expect(await svg.text()).toBe(SVG);
  expect(svg.headers.get("content-security-policy")).toMatch(/default-src 'none'.*sandbox/);
  for (const file of ["notes.txt", "game/notes.txt", "page/style.css"])
    expect((await fetch(`${url}/${file}`)).status).toBe(404);

  const html = await (await fetch(url)).text();
  expect(html).toContain("<title>&#60;/title&#62;&#60;b&#62;&#34;$&#38;</title>");
  expect(html).toContain('og:description" content="&#34;&#62;&#60;i&#62;"');
  expect(html).toContain(`href="${page.icon}"`);
  expect(html).not.toMatch(/zonekeep/i);
});

test("check warns of each file that the page cannot use, by its line", async () => {
  const { code, out } = await zonekeep(
    "check",
    "--all",
    scratch({
      ...FIELD,
      "world.yaml": `page:
  logo: logo.sgv
  icon: type.woff2
  font: logo.svg
  background: huge.png
  stylesheet: style.css`,
      "logo.svg": SVG,
      "type.woff2": startingWith("774f4632"),
      "huge.png": Buffer.alloc(17 * 2 ** 20),
      "style.css": "\n\na { background: url(gone.png) }",
    }),
  );
  expect(code).toBe(0);
  expect(out).toMatch(/world.yaml:2 +warning.*not found. Did you mean "logo.svg"/);
  expect(out).toMatch(/world.yaml:3 +warning.*is not a picture/);
  expect(out).toMatch(/world.yaml:4 +warning.*is not a font/);
  expect(out).toMatch(/world.yaml:5 +warning.*16 MB/);
  expect(out).toMatch(/style.css:3 +warning.*"gone.png" was not found/);
});

test("only a .css file is taken for a stylesheet", async () => {
  const world = scratch({ ...FIELD, "world.yaml": "page: { stylesheet: field.yaml }" });
  const { url, logs } = await serve(world);
  expect(((await (await fetch(`${url}/api/game`)).json()) as Face).page).toEqual({});
  expect(logs.join()).toContain("is no stylesheet");
});

test.each([
  ["play.example.com", "Give a whole address"],
  ["ftp://example.com", "Give a whole address"],
  ["https://ada:secret@example.com", "name and password"],
  ["https://example.com/?name=Ada", "Leave out the part"],
])("client refuses the server %s", async (server, why) => {
  const out = scratch();
  const { code, err } = await zonekeep("client", out, "--server", server);
  expect([code, readdirSync(out)]).toEqual([2, []]);
  expect(err).toContain(why);
});

test("client writes into a folder with files only by force, and warns of http", async () => {
  const out = scratch({ "mine.txt": "kept" });
  const refused = await zonekeep("client", out, "--server", "https://example.com");
  expect([refused.code, readdirSync(out)]).toEqual([1, ["mine.txt"]]);
  expect(refused.err).toContain("--force");

  const plain = await zonekeep("client", out, "--server", "http://example.com", "--force");
  expect([plain.code, plain.err]).toEqual([0, expect.stringContaining("https address")]);

  const { json } = await zonekeepJson("client", out, "--server", "wss://example.com/a", "--force");
  expect(json).toMatchObject({ server: "https://example.com/a/", warnings: [] });
  expect(readFileSync(path.join(out, "index.html"), "utf8")).toContain(`content="${json.server}"`);
  expect(readFileSync(path.join(out, "mine.txt"), "utf8")).toBe("kept");
});
