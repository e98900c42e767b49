import type { VNode } from "preact";
import type { CharacterReport } from "../../shared/protocol/admin.ts";
import type { Api, Destination } from "../api.ts";
import { Form } from "../form.tsx";
import { minutesIn, TermFields } from "../term.tsx";

interface Props {
  api: Api;
  character: CharacterReport;
  zones: string[];
  onDone: () => void;
}

const WORDS = {
  kick: { button: "Kick", done: "Kicked." },
  mute: { button: "Mute", done: "Muted." },
  unmute: { button: "Unmute", done: "Unmuted." },
  unban: { button: "Unban", done: "Unbanned. A ban on its address is lifted under Bans." },
  revoke: {
    button: "Revoke tokens",
    done: "Tokens revoked.",
    warning: (name: string) =>
      `${name} has no password, and will need a reset code to get back in. Revoke?`,
  },
  nothingDone: "Nothing was done.",
  teleport: {
    zone: "To zone",
    spot: "Place, or column, row",
    start: "Its start",
    button: "Teleport",
    done: "Teleported.",
  },
  item: "Item, or coins",
  count: "How many",
  give: { button: "Give", done: (count: number, item: string) => `Gave ${count} × ${item}.` },
  take: { button: "Take", done: (count: number, item: string) => `Took ${count} × ${item}.` },
  ban: {
    addressToo: "Its address too",
    button: "Ban",
    done: "Banned.",
    doneWith: (address: string) => `Banned, and so is ${address}.`,
  },
};

type Field = (name: string) => string;

export function Acts({ api, character, zones, onDone }: Props): VNode {
  const { id, name, address, isMuted, isBanned, isClaimed } = character;
  const offered = [
    "kick",
    isMuted ? "unmute" : "mute",
    ...(isBanned ? (["unban"] as const) : []),
    "revoke",
  ] as const;
  const act: Api["act"] = (...what) => api.act(...what).finally(onDone);

  async function press(field: Field): Promise<string> {
    const pressed = offered.find((each) => each === field("act"));
    if (!pressed || (pressed === "revoke" && !isClaimed && !confirm(WORDS.revoke.warning(name))))
      return WORDS.nothingDone;
    await act(id, pressed);
    return WORDS[pressed].done;
  }
  async function teleport(field: Field): Promise<string> {
    await act(id, "teleport", destinationOf(field("zone"), field("spot")));
    return WORDS.teleport.done;
  }
  async function adjust(field: Field): Promise<string> {
    const way = field("way") === "take" ? "take" : "give";
    const goods = { item: field("item"), count: Number(field("count")) };
    await act(id, way, goods);
    return WORDS[way].done(goods.count, goods.item);
  }
  async function ban(field: Field): Promise<string> {
    const terms = { minutes: minutesIn(field), address: field("address") !== "" };
    const banned = await act(id, "ban", terms);
    return banned.address ? WORDS.ban.doneWith(banned.address) : WORDS.ban.done;
  }

  return (
    <>
      <Form onSubmit={press}>
        {offered.map((each) => (
          <button name="act" value={each} class={each === "revoke" ? "grave" : ""}>
            {WORDS[each].button}
          </button>
        ))}
      </Form>
      <Form onSubmit={teleport}>
        <label>
          {WORDS.teleport.zone}
          <select name="zone">
            {zones.map((zone) => (
              <option key={zone}>{zone}</option>
            ))}
          </select>
        </label>
        <label>
          {WORDS.teleport.spot}
          <input name="spot" placeholder={WORDS.teleport.start} maxLength={200} />
        </label>
        <button>{WORDS.teleport.button}</button>
      </Form>
      <Form onSubmit={adjust}>
        <label>
          {WORDS.item}
          <input name="item" required maxLength={200} />
        </label>
        <label class="number">
          {WORDS.count}
          <input name="count" type="number" required min={1} defaultValue="1" />
        </label>
        <div class="row">
          {(["give", "take"] as const).map((way) => (
            <button name="way" value={way}>
              {WORDS[way].button}
            </button>
          ))}
        </div>
      </Form>
      <Form onSubmit={ban}>
        <TermFields />
        <label class="tick">
          <input name="address" type="checkbox" disabled={address === undefined} />
          {WORDS.ban.addressToo}
        </label>
        <button class="grave">{WORDS.ban.button}</button>
      </Form>
    </>
  );
}

function destinationOf(zone: string, spot: string): Destination {
  const [, x, y] = /^(-?\d+)[,\s]+(-?\d+)$/.exec(spot) ?? [];
  return x && y ? { zone, x: Number(x), y: Number(y) } : { zone, place: spot || undefined };
}
