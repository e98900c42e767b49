import { execFileSync, spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import {
  chownSync,
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { connect, createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import pg from "pg";
import { needProgram } from "./needs.ts";

// Debian keeps these off the PATH.
const POSTGRES = "/usr/lib/postgresql";
const versions = existsSync(POSTGRES)
  ? readdirSync(POSTGRES).map((version) => path.join(POSTGRES, version, "bin"))
  : [];
process.env.PATH = [process.env.PATH, ...versions, "/usr/sbin"].join(path.delimiter);

export const needPostgres = () => needProgram("initdb");
export const needPgBouncer = () => needProgram("pgbouncer");
export const needRedis = () => needProgram("redis-server");

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export interface Service {
  port: number;
  start(): Promise<void>;
  /** With no signal named, at once, as a crash would. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** A program of our own starting, on a loopback port. */
export async function startService(
  port: number,
  [program, ...args]: [string, ...string[]],
  {
    stopWith = "SIGKILL",
    isUp = () => accepts(port),
    ...options
  }: SpawnOptions & { stopWith?: NodeJS.Signals; isUp?: () => Promise<unknown> } = {},
): Promise<Service> {
  let stop: Service["stop"] = async () => {};
  async function start() {
    const child = spawn(program, args, { stdio: "ignore", ...options });
    const exited = once(child, "exit");
    stop = async (signal = stopWith) => {
      child.kill(signal);
      await exited;
    };
    while (
      !(await isUp().then(
        () => true,
        () => false,
      ))
    ) {
      if (child.exitCode !== null) throw new Error(`${program} did not start`);
      await setTimeout(50);
    }
  }
  await start();
  return { port, start, stop: (signal) => stop(signal) };
}

async function accepts(port: number) {
  const socket = connect(port, "127.0.0.1");
  await once(socket, "connect").finally(() => socket.destroy());
}

export interface Certificate {
  certificateFile: string;
  keyFile: string;
}

/** With a certificate, it speaks only TLS. */
export async function startRedis(tls?: Certificate): Promise<Service & { url: string }> {
  const port = await freePort();
  const listening = tls
    ? {
        port: 0,
        "tls-port": port,
        "tls-cert-file": tls.certificateFile,
        "tls-key-file": tls.keyFile,
        "tls-auth-clients": "no",
      }
    : { port };
  const settings = Object.entries({ bind: "127.0.0.1", save: "", dir: tmpdir(), ...listening });
  const service = await startService(port, [
    "redis-server",
    ...settings.flatMap(([name, value]) => [`--${name}`, `${value}`]),
  ]);
  return { ...service, url: `${tls ? "rediss" : "redis"}://127.0.0.1:${port}` };
}

/** PostgreSQL and PgBouncer refuse to run as root. */
const user = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

function handOver(file: string) {
  if (user) chownSync(file, user.uid, user.gid);
  return file;
}

/** Runs one statement on a connection of its own, and answers with its rows. */
export async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

export interface Postgres extends Service {
  /** The URL of a new, empty database. */
  newDatabase(): Promise<string>;
  remove(): Promise<void>;
}

export async function startPostgres({
  tls,
  maxConnections = 100,
}: { tls?: Certificate; maxConnections?: number } = {}): Promise<Postgres> {
  const port = await freePort();
  const folder = handOver(mkdtempSync(path.join(tmpdir(), "zonekeep-postgres-")));
  execFileSync(
    "initdb",
    ["-D", folder, "-U", "zonekeep", "-A", "trust", "-E", "UTF8", "--no-sync"],
    { ...user, cwd: folder, stdio: "ignore" },
  );
  const files = tls ? { "server.crt": tls.certificateFile, "server.key": tls.keyFile } : {};
  for (const [name, file] of Object.entries(files)) {
    copyFileSync(file, path.join(folder, name));
    handOver(path.join(folder, name));
  }

  const urlOf = (database: string) => `postgres://zonekeep@127.0.0.1:${port}/${database}`;
  const command = [
    "postgres",
    "-D",
    folder,
    "-p",
    `${port}`,
    "-h",
    "127.0.0.1",
    "-k",
    folder,
    `--max_connections=${maxConnections}`,
    `--ssl=${tls ? "on" : "off"}`,
  ] as const;
  const service = await startService(port, [...command], {
    ...user,
    cwd: folder,
    stopWith: "SIGQUIT",
    isUp: () => query(urlOf("postgres"), "select 1"),
  });
  let databases = 0;
  return {
    ...service,
    async newDatabase() {
      const name = `world_${++databases}`;
      await query(urlOf("postgres"), `create database ${name}`);
      return urlOf(name);
    },
    remove: () => service.stop().then(() => rmSync(folder, { recursive: true, force: true })),
  };
}

/** PgBouncer in front of this database, with every setting at its default but where and whom it serves. */
export async function startPgBouncer(databaseUrl: string, poolMode: "session" | "transaction") {
  const [url, port] = [new URL(databaseUrl), await freePort()];
  const folder = handOver(mkdtempSync(path.join(tmpdir(), "zonekeep-pgbouncer-")));
  const settings = [
    "[databases]",
    `* = host=127.0.0.1 port=${url.port}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = trust",
    "auth_file = users.txt",
    `pool_mode = ${poolMode}`,
  ];
  writeFileSync(path.join(folder, "pgbouncer.ini"), settings.join("\n"));
  writeFileSync(path.join(folder, "users.txt"), `"${url.username}" ""\n`);
  const service = await startService(port, ["pgbouncer", "pgbouncer.ini"], {
    ...user,
    cwd: folder,
  });
  url.port = `${port}`;
  return {
    url: url.href,
    remove: () => service.stop().then(() => rmSync(folder, { recursive: true, force: true })),
  };
}
