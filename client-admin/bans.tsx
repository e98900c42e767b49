import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useAnswer } from "./answer.ts";
import { reasonOf, type Api, type Changes } from "./api.ts";
import { Form, Trouble } from "./form.tsx";
import { Table } from "./table.tsx";
import { minutesIn, TermFields, timeText } from "./term.tsx";

const WORDS = {
  title: "Bans",
  heads: ["Character", "Address", "Ends", "Lift"],
  empty: "Nobody is banned.",
  anyone: "anyone",
  anywhere: "any",
  never: "never",
  lift: "Lift",
  liftOn: (what: string) => `Lift the ban on ${what}`,
  address: "Address or range",
  ban: "Ban address",
  banned: (address: string, kicked: number) => `Banned ${address}. Players put out: ${kicked}.`,
};

/** Seldom, since finding the banned means going through every character. */
const REFRESH_MS = 30_000;

interface Row {
  key: string;
  /** A ban is on one of these two. */
  name?: string;
  address?: string;
  until: number | undefined;
  lift: () => Promise<unknown>;
}

export function Bans({ api, changes }: { api: Api; changes: Changes }): VNode {
  const { answer, error } = useAnswer(() => rowsOf(api), [api, changes.count], REFRESH_MS);
  const [refusal, setRefusal] = useState<string>();

  function lift(row: Row): void {
    setRefusal(undefined);
    void row
      .lift()
      .catch((why: unknown) => setRefusal(reasonOf(why)))
      .then(changes.note);
  }
  async function ban(field: (name: string) => string): Promise<string> {
    const { address, kicked } = await api.banAddress(field("address"), minutesIn(field));
    changes.note();
    return WORDS.banned(address, kicked);
  }

  return (
    <section aria-label={WORDS.title}>
      <h2>{WORDS.title}</h2>
      <Trouble error={refusal ?? error} />
      <Table heads={WORDS.heads} empty={WORDS.empty}>
        {answer?.map((row) => (
          <tr key={row.key}>
            <td>{row.name ?? <span class="quiet">{WORDS.anyone}</span>}</td>
            <td>{row.address ?? <span class="quiet">{WORDS.anywhere}</span>}</td>
            <td>{row.until === undefined ? WORDS.never : timeText(row.until)}</td>
            <td>
              <button
                class="link"
                aria-label={WORDS.liftOn(row.name ?? row.key)}
                onClick={() => lift(row)}
              >
                {WORDS.lift}
              </button>
            </td>
          </tr>
        ))}
      </Table>
      <Form onSubmit={ban}>
        <label>
          {WORDS.address}
          <input name="address" required maxLength={200} placeholder="192.0.2.0/24" />
        </label>
        <TermFields />
        <button class="grave">{WORDS.ban}</button>
      </Form>
    </section>
  );
}

async function rowsOf(api: Api): Promise<Row[]> {
  const [characters, addresses] = await Promise.all([api.bannedCharacters(), api.addressBans()]);
  return [
    ...characters.map(({ id, name, bannedUntil }) => ({
      key: id,
      name,
      until: bannedUntil,
      lift: () => api.act(id, "unban"),
    })),
    ...addresses.map(({ address, until }) => ({
      key: address,
      address,
      until,
      lift: () => api.unbanAddress(address),
    })),
  ];
}
