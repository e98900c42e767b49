import { expect, onTestFinished } from "vitest";
import { parse } from "yaml";
import { needOpenssl, privateCertificate } from "../support/certificates.ts";
import { textOf } from "../support/docs.ts";
import { needProgram, PROJECT } from "../support/needs.ts";
import { play } from "../support/server.ts";
import { needPostgres, startPostgres, type Postgres } from "../support/services.ts";
import type { Files, Reading, Served } from "./follow.ts";

const INSTALLED = "test/package/installed.test.ts";
const HOSTING = "test/deploy/internet.test.ts";
const SERVE = "zonekeep serve my-world";

/** Aims a command at the page's own server, on loopback, and keeps a load test small. */
function locally(line: string, { url }: Served): string {
  if (line.startsWith("zonekeep loadtest")) return `${line} --url ${url} --players 2 --seconds 1`;
  if (line.startsWith("node my-world/walker.mjs")) return `${line} ${url}`;
  return line.replaceAll("localhost:2567", url).replace("0.0.0.0", "127.0.0.1");
}

/**
 * With no engine, Compose gets as far as looking for one only if it has understood the command.
 * Debian's is version 1, which has no `--wait` and no `cp`.
 */
function upToTheEngine(line: string): string {
  const command = line
    .replace(/^docker compose cp (\w+):.*/, "docker compose logs $1")
    .replace(" --wait", "")
    .replace("docker compose", "docker-compose");
  const { services } = parse(textOf("docker-compose.yml"));
  expect(Object.keys(services)).toEqual(
    expect.arrayContaining(line.match(/\b(game[\w-]*|postgres)/g) ?? []),
  );
  return `DOCKER_HOST="unix://$PWD/no-engine" ${command} 2>&1 | grep "Error while fetching server API version"`;
}

function operations(): Reading {
  let postgres: Postgres | undefined;
  return {
    isSkipped: !needPostgres() || !needProgram("pg_dump") || !needProgram("curl") || !needOpenssl(),
    async onServe(url) {
      const ada = await play(url, { name: "Ada" });
      const { state } = ada.zone!;
      await expect.poll(() => state.tick).toBeGreaterThan(20);
    },
    async adapt(line, server) {
      if (/^zonekeep (serve|move|replay)/.test(line)) await server.stop();
      const [database] = /postgres:\S+/.exec(line) ?? [];
      if (!database) return locally(line, server);
      if (!postgres) {
        const started = (postgres = await startPostgres());
        onTestFinished(() => started.remove());
      }
      return line.replace(database, await postgres.newDatabase());
    },
  };
}

/** The pages for programmers and operators. */
export function programmersPages(given: () => Files): Record<string, Reading> {
  return {
    "docs/guides/plugin-with-a-panel.md": {
      given,
      elsewhere: {
        "radar-client.mjs": "test/browser/modules.test.ts",
        "[radar.mjs]": "test/browser/modules.test.ts",
      },
    },
    "docs/guides/load-testing.md": { given, adapt: locally },
    "docs/guides/internet.md": {
      given,
      isSkipped: !needOpenssl(),
      elsewhere: { "[Service]": HOSTING, reverse_proxy: HOSTING },
      // What needs root is only parsed. The unit's own server stands in for starting the unit.
      adapt: (line, server) =>
        line === "sudo systemctl start zonekeep"
          ? `${SERVE} --data data`
          : line.startsWith("sudo ")
            ? `sh -n -c '${line}'`
            : locally(line, server),
    },

    "docs/reference/plugins.md": {
      given,
      elsewhere: {
        "// radar.mjs": "test/sim/plugins/reach.test.ts",
        "// anglers.mjs": "test/sim/plugins/reach.test.ts",
        "// extras.mjs": INSTALLED,
        "// start.mjs": INSTALLED,
      },
    },
    "docs/reference/client.md": { given, before: [SERVE], adapt: locally },
    "docs/reference/protocol.md": { elsewhere: { "// client.mjs": INSTALLED } },
    "docs/reference/geometry.md": { elsewhere: { "zonekeep/grid": "test/grid/docs.test.ts" } },
    "docs/reference/tiled-library.md": { given },
    "docs/reference/accounts.md": {
      given,
      isSkipped: !needProgram("curl"),
      before: [SERVE],
      adapt: locally,
    },
    "docs/reference/operations.md": { given, ...operations() },
    "docs/reference/deployment.md": {
      given,
      isSkipped: !needProgram("docker-compose") || !needOpenssl(),
      elsewhere: { ssl_certificate: HOSTING },
      before: [`cp -r "${PROJECT}/deploy" "${PROJECT}/docker-compose.yml" .`],
      adapt: (line, server) =>
        line.includes("docker compose")
          ? upToTheEngine(line)
          : locally(line, server).replace("provider-ca.pem", () => privateCertificate().caFile),
    },
  };
}
