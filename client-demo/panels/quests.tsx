import type { VNode } from "preact";
import type { QuestEntry } from "../../shared/protocol/sheet.ts";
import { numeral, say } from "../face.ts";
import type { Playing } from "../play/game.ts";
import { Window } from "./window.tsx";

const MAX_TRACKED = 3;

export function QuestLog({ game: { client, hud }, sheet }: Playing): VNode {
  return (
    <Window title={say("Quests")} kind="side" onClose={() => hud.toggle("quests")}>
      {sheet.quests.map((quest) => (
        <article key={quest.id} class="entry">
          <Quest quest={quest} />
          <button onClick={() => client.send({ type: "abandon", quest: quest.id })}>
            {say("Abandon")}
          </button>
        </article>
      ))}
      {sheet.quests.length === 0 && (
        <p class="hint">{say("No quests yet. Talk to anyone with a “!” over their head.")}</p>
      )}
      {sheet.standing.length > 0 && <h3>{say("Reputation")}</h3>}
      {sheet.standing.map(({ faction, points }) => (
        <p key={faction} class="entry">
          {say(faction)} <em class={points < 0 ? "worse" : "better"}>{numeral(points)}</em>
        </p>
      ))}
    </Window>
  );
}

export function QuestTracker({ sheet }: Playing): VNode | null {
  if (sheet.quests.length === 0) return null;
  return (
    <aside class="tracker" aria-label={say("Quests under way")}>
      {sheet.quests.slice(-MAX_TRACKED).map((quest) => (
        <Quest key={quest.id} quest={quest} />
      ))}
    </aside>
  );
}

function Quest({ quest }: { quest: QuestEntry }): VNode {
  const { returnTo } = quest;
  return (
    <div class="quest">
      <strong>{say(quest.name)}</strong>
      {quest.objectives.map(({ count, goal, ...objective }, index) => (
        <span key={index} class={count >= goal ? "better" : ""}>
          {say(objective)} {count >= goal ? "✓" : goal > 1 && `${count}/${goal}`}
        </span>
      ))}
      {returnTo && (
        <span class="return">
          {say(returnTo.zone ? "Return to {mob} in {zone}" : "Return to {mob}", {
            mob: say(returnTo.mob),
            zone: say(returnTo.zone ?? ""),
          })}
        </span>
      )}
    </div>
  );
}
