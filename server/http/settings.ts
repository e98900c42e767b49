import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import proxyAddress from "proxy-addr";
import { z } from "zod";

export const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "silent"] as const;

const text = z.string().min(1);
const whole = (min: number, max: number): z.ZodCoercedNumber =>
  z.coerce.number(`expected a whole number from ${min} to ${max}`).int().min(min).max(max);
const url = (protocol: RegExp, example: string): z.ZodURL =>
  z.url({ protocol, error: `expected a URL such as ${example}` });
const addresses = z
  .string()
  .refine(isAddressList, 'expected addresses or ranges, such as "loopback,10.0.0.0/8", or "none"');

/** Each is a flag of `serve`, an environment variable, and an option of `startServer`. */
export const Settings = z.strictObject({
  port: whole(0, 65_535).default(2567).meta({ env: "PORT", description: "0 picks a free one" }),
  host: text.default("127.0.0.1").describe("0.0.0.0 lets other machines in"),
  data: text.default("data").describe("the folder of the SQLite store"),
  logLevel: z
    .enum(LOG_LEVELS)
    .default("info")
    .meta({ env: "LOG_LEVEL", description: LOG_LEVELS.join(", ") }),
  watch: z.boolean().default(true).describe("reload the world when its files change"),
  start: text
    .optional()
    .describe("where new characters begin, in place of the world file's start: ZONE or ZONE:X,Y"),
  record: text.optional().describe("a folder to record play in, for replay"),
  recordMegabytes: whole(1, 1e6)
    .default(1024)
    .describe("past this, the oldest recordings are deleted"),

  databaseUrl: url(/^postgres(ql)?$/, "postgres://user:password@host/database")
    .optional()
    .meta({ env: "DATABASE_URL", description: "PostgreSQL, in place of SQLite" }),
  redisUrl: url(/^rediss?$/, "redis://host:6379")
    .optional()
    .meta({ env: "REDIS_URL", description: "joins a cluster" }),
  caFile: text
    .refine(holdsCertificate, "expected a file that can be read, with a certificate in PEM form")
    .optional()
    .describe("certificates of the private authority that PostgreSQL's and Redis's are from"),
  publicAddress: z
    .string()
    .regex(
      /^[\w.:[\]-]+(\/[\w.~-]+)*$/,
      "expected a host and a path with no scheme, such as example.com/game/a",
    )
    .optional()
    .meta({
      env: "PUBLIC_ADDRESS",
      description: "where clients reach this one process of a cluster",
    }),

  adminToken: z
    .string()
    .min(16, "expected at least 16 characters")
    .optional()
    .describe("turns on the admin page and API"),
  guests: z.boolean().default(true).describe("let anyone make a character with only a name"),
  trustProxy: addresses.default("none").describe("proxies whose X-Forwarded-For is believed"),
  unlimited: addresses
    .default("loopback")
    .describe("addresses free of the three limits below, for load tests"),
  guestsPerHour: whole(1, 1e9).default(30).describe("new characters from one address"),
  loginsPerMinute: whole(1, 1e9)
    .default(60)
    .describe("entries from one address; a password counts as five"),
  connectionsPerAddress: whole(1, 1e9)
    .default(32)
    .describe("open sockets from one address, to each process"),
});

export type Settings = z.output<typeof Settings>;

/** A reason that the server cannot start, which whoever runs it can mend. */
export class StartError extends Error {
  override readonly name = "StartError";
}

export function flagOf(setting: string): string {
  return `--${setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function variableOf(setting: keyof Settings): string {
  const { env } = Settings.shape[setting].meta() ?? {};
  return typeof env === "string"
    ? env
    : `ZONEKEEP_${setting.replace(/[A-Z]/g, "_$&").toUpperCase()}`;
}

export const SETTING_NAMES = Settings.keyof().options;

/** Never repeats a value, which may be a secret. */
export function checkSettings(given: unknown): Settings {
  const { data, error } = Settings.safeParse(given);
  if (!data) {
    const [issue] = error.issues;
    const setting = SETTING_NAMES.find((name) => name === issue?.path[0]);
    throw new StartError(
      `${setting ? `${flagOf(setting)} (${variableOf(setting)})` : "a setting"} is wrong: ${issue?.message}.`,
    );
  }
  if (data.redisUrl && !data.databaseUrl)
    throw new StartError("REDIS_URL needs DATABASE_URL too: a cluster cannot share SQLite.");
  if (data.redisUrl && !data.publicAddress)
    throw new StartError(
      "REDIS_URL needs PUBLIC_ADDRESS too, so that clients can reach this process's rooms.",
    );
  return data;
}

/** Makes a test of whether an address is in a list such as "loopback,10.0.0.0/8". */
export function addressTest(list: string): (address: string) => boolean {
  const isListed = proxyAddress.compile(
    list === "none" ? [] : list.split(",").map((each) => each.trim()),
  );
  return (address) => isListed(address, 0);
}

function isAddressList(list: string): boolean {
  try {
    addressTest(list);
    return true;
  } catch {
    return false;
  }
}

function holdsCertificate(file: string): boolean {
  try {
    return Boolean(new X509Certificate(readFileSync(file, "utf8")));
  } catch {
    return false;
  }
}
