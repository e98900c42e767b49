import type { Room as StockRoom } from "@colyseus/sdk";
import type { ClientOptions, GameClient as StockClient } from "../../shared/client/index.ts";
import { requestPayload } from "../../shared/client/requests.ts";
import type { ZonePayload } from "../../shared/protocol/zone-payload.ts";
import { Skimmer, type SightingsByRoom } from "./skimmer.ts";

/**
 * Loads the headless client for a process full of bots, which fetch each map once between them. One
 * room in every `sampleEvery` gets the stock decoder. The SDK picks its WebSocket as it loads, so this
 * must come before any other use of it.
 */
export async function loadClient(sampleEvery: number): Promise<typeof StockClient> {
  // Without Node's own WebSocket the SDK uses ws, which costs half as much.
  Reflect.deleteProperty(globalThis, "WebSocket");
  const { Client, Protocol, Room } = await import("@colyseus/sdk");
  const { GameClient } = await import("../../shared/client/index.ts");
  const sightings: SightingsByRoom = new Map();
  const payloads = new Map<string, Promise<ZonePayload>>();
  let rooms = 0;

  class SkimmedRoom<State> extends Room<unknown, State> {
    #isChanged = false;
    readonly #tell = (): void => {
      this.#isChanged = false;
      this.onStateChange.invoke(this.state);
    };

    override connect(endpoint: string, options?: unknown, headers?: unknown): void {
      super.connect(endpoint, options, headers);
      Reflect.set(this, "serializer", new Skimmer(sightings, this.roomId));
      // Or each frame is copied into a buffer of its own.
      Reflect.set(Reflect.get(this.connection.transport, "ws"), "binaryType", "nodebuffer");
    }

    protected override onMessageCallback(event: MessageEvent): void {
      const frame = event.data as Buffer;
      if (frame[0] !== Protocol.ROOM_STATE_PATCH) return super.onMessageCallback(event);
      this.serializer.patch(frame, { offset: 1 });
      // Patches that arrive together are told of once.
      if (this.#isChanged) return;
      this.#isChanged = true;
      process.nextTick(this.#tell);
    }
  }

  class Sdk extends Client {
    protected override createRoom<State>(name: string): StockRoom<unknown, State> {
      return rooms++ % sampleEvery === 0 ? super.createRoom(name) : new SkimmedRoom(name);
    }
  }

  function loadPayload(url: string): Promise<ZonePayload> {
    const payload = payloads.get(url) ?? requestPayload(url);
    payloads.set(url, payload);
    return payload;
  }

  return class extends GameClient {
    constructor(url: string, options?: ClientOptions) {
      super(url, { ...options, loadPayload, Sdk });
    }
  };
}
