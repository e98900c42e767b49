import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { Redis } from "ioredis";

/** Has this Redis answer every write with an error, for the length of one piece of work. */
export async function whileRedisIs(
  state: "read-only" | "full",
  url: string,
  work: () => Promise<unknown>,
) {
  const redis = new Redis(url);
  // A primary that hangs up, so that its replica keeps all it has.
  const primary = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  await once(primary, "listening");
  const { port } = primary.address() as AddressInfo;
  try {
    await (state === "full"
      ? redis.config("SET", "maxmemory", 1)
      : redis.replicaof("127.0.0.1", port));
    await work();
  } finally {
    await Promise.all([redis.config("SET", "maxmemory", 0), redis.replicaof("NO", "ONE")]);
    redis.disconnect();
    primary.close();
  }
}
