import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useAnswer } from "./answer.ts";
import type { Api, Changes } from "./api.ts";
import type { Search } from "./characters/characters.tsx";
import { Trouble } from "./form.tsx";
import { Table } from "./table.tsx";

interface Props {
  api: Api;
  changes: Changes;
  character: Search["chosen"];
}

export function History({ api, changes, character }: Props): VNode {
  const [item, setItem] = useState("");
  const [isOfOne, setIsOfOne] = useState(false);
  const [refreshes, setRefreshes] = useState(0);
  const of = { item: item.trim(), character: (isOfOne && character?.id) || "" };
  // Only when asked or after a change, since a rare item means a search of the whole ledger.
  const { answer, error } = useAnswer(
    () => api.ledger(of),
    [api, of.character, refreshes, changes.count],
  );
  return (
    <section aria-label="Item history">
      <h2>Item history</h2>
      <form
        class="row"
        onSubmit={(event) => {
          event.preventDefault();
          setRefreshes(refreshes + 1);
        }}
      >
        <label>
          Item
          <input
            placeholder="Any item"
            maxLength={200}
            onInput={(event) => setItem(event.currentTarget.value)}
          />
        </label>
        {character && (
          <label class="tick">
            <input type="checkbox" checked={isOfOne} onChange={() => setIsOfOne(!isOfOne)} />
            Only <bdi>{character.name}</bdi>
          </label>
        )}
        <button>Look up</button>
      </form>
      <Trouble error={error} />
      <Table heads={["When", "Character", "Item", "Change", "Why"]} empty="Nothing has moved.">
        {answer?.map((entry) => (
          <tr>
            <td>{new Date(entry.at).toLocaleString()}</td>
            <td>{entry.character}</td>
            <td>{entry.item}</td>
            <td>{entry.count.toLocaleString(undefined, { signDisplay: "always" })}</td>
            <td>{entry.reason}</td>
          </tr>
        ))}
      </Table>
    </section>
  );
}
