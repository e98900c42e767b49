import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useAnswer } from "./answer.ts";
import type { Api } from "./api.ts";
import { Bans } from "./bans.tsx";
import { Characters, type Search } from "./characters/characters.tsx";
import { Form } from "./form.tsx";
import { History } from "./history.tsx";
import { Pruning } from "./pruning.tsx";
import { Zones } from "./zones/zones.tsx";

const REFRESH_MS = 1000;

export function Dashboard({ api }: { api: Api }): VNode {
  const { answer: zones, error } = useAnswer(() => api.zones(), [api], REFRESH_MS);
  const [search, setSearch] = useState<Search>({ name: "" });
  const [count, setCount] = useState(0);
  const changes = { count, note: () => setCount((last) => last + 1) };
  return (
    <main>
      <div>
        <Zones
          running={zones?.running}
          error={error}
          onPick={({ id, name }) => setSearch({ name, chosen: { id, name } })}
        />
        <Announce api={api} />
        <Bans api={api} changes={changes} />
        <Pruning api={api} changes={changes} />
      </div>
      <div>
        <Characters
          api={api}
          changes={changes}
          zones={zones?.all ?? []}
          search={search}
          onSearch={setSearch}
        />
        <History api={api} changes={changes} character={search.chosen} />
      </div>
    </main>
  );
}

function Announce({ api }: { api: Api }): VNode {
  async function announce(text: string): Promise<string> {
    const { rooms } = await api.announce(text);
    return `Announced in ${rooms} running ${rooms === 1 ? "zone" : "zones"}.`;
  }
  return (
    <section aria-label="Announce">
      <h2>Announce</h2>
      <Form onSubmit={(field) => announce(field("text"))}>
        <label>
          To everyone who is playing
          <input name="text" required maxLength={500} autocomplete="off" />
        </label>
        <button>Announce</button>
      </Form>
    </section>
  );
}
