import { existsSync, readFileSync } from "node:fs";
import { userInfo } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../support/cli.ts";
import { fencesIn } from "../support/docs.ts";
import { needProgram, PROJECT } from "../support/needs.ts";
import { needOpenssl, privateCertificate } from "../support/certificates.ts";
import { post, travel } from "../support/playing.ts";
import { scratch } from "../support/scratch.ts";
import { play, serve } from "../support/server.ts";
import { freePort, startService } from "../support/services.ts";
import { TWO_ZONES, worldOf } from "../support/worlds.ts";

const sampleOf = (page: string, wanted: string) =>
  fencesIn(page).find(({ language }) => language === wanted)!.code;

const UNIT = sampleOf("docs/guides/internet.md", "ini");

test.skipIf(!needProgram("systemd-analyze"))(
  "systemd takes the guide's unit, and would start it at boot",
  async () => {
    const file = "etc/systemd/system/zonekeep.service";
    const root = scratch({ [file]: UNIT.replace("User=ada", `User=${userInfo().username}`) });

    const verified = await run("systemd-analyze", ["verify", path.join(root, file)]);
    await run("systemctl", ["--root", root, "enable", "zonekeep"]);

    expect(verified).toEqual({ code: 0, out: "", err: "" });
    expect(existsSync(path.join(root, "etc/systemd/system/multi-user.target.wants"))).toBe(true);
  },
);

test.skipIf(!needProgram("caddy"))(
  "the unit's server is played through the guide's Caddyfile, which hides its metrics",
  async () => {
    const flags = /^ExecStart=.* serve my-world --data data (.*)$/m.exec(UNIT)![1]!.split(" ");
    const env = {
      ZONEKEEP_UNLIMITED: "none",
      ZONEKEEP_GUESTS_PER_HOUR: "1",
      ZONEKEEP_ADMIN_TOKEN: "a-long-enough-admin-token",
    };
    const server = await serve(worldOf(TWO_ZONES), { flags, env });
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    // With a name, Caddy would ask a public authority for a certificate.
    const site = sampleOf("docs/guides/internet.md", "caddyfile")
      .replace("play.example.com {", `${url} {\nbind 127.0.0.1`)
      .replace(":2567", `:${server.port}`);
    const home = scratch({ Caddyfile: `{\nadmin off\nauto_https off\n}\n${site}` });
    const caddy = await startService(port, ["caddy", "run"], {
      cwd: home,
      env: { PATH: process.env.PATH, HOME: home },
    });
    onTestFinished(() => caddy.stop());

    await travel(await play(url, { name: "Ada" }), [2, 0], "lane");

    const routes = ["/", "/admin/", "/metrics", "/METRICS", "/metrics/"];
    const answers = await Promise.all(routes.map((route) => fetch(url + route)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 404, 404, 404]);
    // The server believes the proxy about a player's address, and the proxy does not believe the player.
    const forwarded = { "X-Forwarded-For": "192.0.2.7" };
    const enter = (at: string) => post(`${at}/api/enter`, { name: "Bob" }, forwarded);
    expect([(await enter(url)).status, (await enter(server.url)).status]).toEqual([429, 200]);
  },
);

test.skipIf(!needProgram("nginx") || !needOpenssl())(
  "nginx takes the lines for HTTPS in the shipped configuration",
  async () => {
    const { certificateFile, keyFile } = privateCertificate();
    const lines = sampleOf("docs/reference/deployment.md", "nginx")
      .replace("8080", `127.0.0.1:${await freePort()}`)
      .replace("/etc/nginx/tls/fullchain.pem", certificateFile)
      .replace("/etc/nginx/tls/privkey.pem", keyFile);
    const shipped = readFileSync(path.join(PROJECT, "deploy/nginx.conf"), "utf8");
    const folder = scratch({ "nginx.conf": shipped.replace(/listen 8080.*/, lines) });

    const tested = await run("nginx", ["-t", "-p", folder, "-e", "stderr", "-c", "nginx.conf"]);

    expect(tested).toMatchObject({ code: 0, err: expect.stringContaining("successful") });
  },
);
