import type { VNode } from "preact";
import type { CharacterReport } from "../../shared/protocol/admin.ts";
import { useAnswer } from "../answer.ts";
import type { Api, Changes } from "../api.ts";
import { Trouble } from "../form.tsx";
import { Table } from "../table.tsx";
import { timeText } from "../term.tsx";
import { Account } from "./account.tsx";
import { Acts } from "./acts.tsx";

export interface Search {
  name: string;
  chosen?: { id: string; name: string };
  /** The name of the one that was chosen, once it has been erased. */
  erased?: string;
}

interface Props {
  api: Api;
  changes: Changes;
  zones: string[];
  search: Search;
  onSearch: (search: Search) => void;
}

const WORDS = {
  erased: (name: string) => `${name} is erased.`,
  seen: (time: string) => `Last played: ${time}.`,
  address: (address: string) => `Last address: ${address}.`,
  bannedUntil: (time: string) => `Banned until ${time}.`,
  bannedForGood: "Banned for good.",
};

const REFRESH_MS = 3000;

export function Characters({ api, changes, zones, search, onSearch }: Props): VNode {
  const name = search.name.trim();
  const { answer, error } = useAnswer(
    () => api.characters(name),
    [api, name, changes.count],
    REFRESH_MS,
  );
  const chosen = answer?.find(({ id }) => id === search.chosen?.id);
  function follow(next: Search): void {
    onSearch(next);
    changes.note();
  }
  return (
    <section aria-label="Characters">
      <h2>Characters</h2>
      <label>
        Name starts with
        <input
          type="search"
          maxLength={200}
          value={search.name}
          onInput={(event) => onSearch({ name: event.currentTarget.value })}
        />
      </label>
      <Trouble error={error} />
      <Table heads={["Name", "Level", "Coins", "Zone", "Status"]} empty="Nobody has such a name.">
        {answer?.map((character) => (
          <tr key={character.id} aria-current={character === chosen}>
            <td>
              <button
                class="link"
                onClick={() => onSearch({ name: search.name, chosen: character })}
              >
                {character.name}
              </button>
            </td>
            <td>{character.level}</td>
            <td>{character.coins.toLocaleString()}</td>
            <td>{character.zone}</td>
            <td>{statusOf(character)}</td>
          </tr>
        ))}
      </Table>
      {search.erased && <p role="status">{WORDS.erased(search.erased)}</p>}
      {chosen && (
        <div key={chosen.id} class="acts">
          <div>
            <h3>{chosen.name}</h3>
            <p class="quiet">{factsOf(chosen)}</p>
          </div>
          <Acts api={api} character={chosen} zones={zones} onDone={changes.note} />
          <Account
            api={api}
            character={chosen}
            onRenamed={(to) => follow({ name: to, chosen: { id: chosen.id, name: to } })}
            onErased={() => follow({ name: search.name, erased: chosen.name })}
          />
        </div>
      )}
    </section>
  );
}

function factsOf({ isPlaying, seenAt, address, isBanned, bannedUntil }: CharacterReport): string {
  return [
    !isPlaying && WORDS.seen(timeText(seenAt)),
    address && WORDS.address(address),
    isBanned && (bannedUntil ? WORDS.bannedUntil(timeText(bannedUntil)) : WORDS.bannedForGood),
  ]
    .filter(Boolean)
    .join(" ");
}

function statusOf({ isPlaying, isClaimed, isMuted, isBanned }: CharacterReport): string {
  return [
    isPlaying ? "playing" : "away",
    !isClaimed && "guest",
    isMuted && "muted",
    isBanned && "banned",
  ]
    .filter(Boolean)
    .join(", ");
}
