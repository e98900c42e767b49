import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { quote } from "../content/problems.ts";
import { shipped } from "../world/installation.ts";
import { headed } from "../world/page-head.ts";
import { Failure, plural, print, printable, printAside, printJson } from "./output.ts";
import { writeFiles } from "./write-files.ts";

interface Options {
  server: URL;
  force?: boolean;
  json?: boolean;
}

export function addClient(program: Command): void {
  program
    .command("client")
    .description("Write the game's page as static files, to host anywhere, such as on itch.io")
    .argument("<out>", "the folder to write, which is made if need be")
    .requiredOption("--server <url>", "where players reach `zonekeep serve`", serverUrl)
    .option("--force", "write into a folder that is not empty")
    .option("--json", "print the folder, the files written and any warnings as JSON")
    .addHelpText("after", "\nExample:\n  zonekeep client web --server https://play.example.com")
    .action(writeClient);
}

function serverUrl(written: string): URL {
  if (!/^(http|ws)s?:\/\//i.test(written) || !URL.canParse(written))
    throw new InvalidArgumentError("Give a whole address, such as https://play.example.com.");
  const url = new URL(written.replace(/^ws/i, "http"));
  if (url.username || url.password)
    throw new InvalidArgumentError(
      "Leave out the name and password, which every player would see.",
    );
  if (url.search || url.hash)
    throw new InvalidArgumentError('Leave out the part from "?" or "#" on.');
  return new URL(url.href.replace(/\/*[?#]*$/, "/"));
}

function writeClient(out: string, { server, force, json }: Options): void {
  const folder = path.resolve(out);
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new Failure(`${quote(out)} is not a folder.`);
  if (existsSync(folder) && readdirSync(folder).length > 0 && !force)
    throw new Failure(
      `${quote(out)} is not empty, so nothing was written. Name a new folder, or add --force.`,
    );
  const built = shipped("dist", "client");
  const names = readdirSync(built, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(path.join(built, name)).isFile())
    .sort();
  const files = names.map((name) => {
    const bytes = readFileSync(path.join(built, name));
    const content = name === "index.html" ? headed(String(bytes), { server: server.href }) : bytes;
    return [path.join(folder, name), content] as const;
  });
  writeFiles(files, { force: true, inputs: [path.join(built, "index.html")] });

  const warnings = warningsAbout(server);
  if (json) return printJson({ folder, server: server.href, files: names, warnings });
  for (const warning of warnings) printAside(`zonekeep: warning: ${warning}`);
  print(printable(`Wrote ${plural(names.length, "file")} in ${out}, to play on ${server.href}`));
  print("  Put them on any web host. For itch.io, upload them as one zip file.");
}

function warningsAbout({ protocol, hostname, host }: URL): string[] {
  if (/^(localhost|127(\.\d+){3}|\[::1\]|0\.0\.0\.0)$/.test(hostname))
    return [`${host} is each player's own computer, so this page will play only on yours.`];
  if (protocol === "https:") return [];
  return [
    `browsers do not let an https page, such as one on itch.io, reach http://${host}. Give the server an https address.`,
  ];
}
