import type { VNode } from "preact";
import { dress, say } from "../face.ts";

/** Lets the player choose among the game's languages, each by its own name for itself. */
export function LanguagePicker(): VNode {
  return (
    <select
      class="language"
      aria-label={say("Language")}
      value={dress.words.language}
      onChange={({ currentTarget }) => void dress.speak(currentTarget.value).catch(reportError)}
    >
      {Object.keys(dress.wardrobe.face.languages).map((tag) => (
        <option key={tag} value={tag} lang={tag}>
          {new Intl.DisplayNames(tag, { type: "language" }).of(tag)}
        </option>
      ))}
    </select>
  );
}
