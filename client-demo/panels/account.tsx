import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { say } from "../face.ts";
import {
  accountOf,
  changePassword,
  downloadData,
  eraseCharacter,
  type AccountFacts,
} from "../play/account.ts";
import { Form, PasswordField, Trouble, useAttempt } from "./form.tsx";

interface Props {
  token: string;
  /** Shown first to a character that has no password. */
  forGuests?: VNode;
  onErased: () => unknown;
}

type Task = "password" | "erase";

/** A character's password, data and erasure, in the menu or on the start screen. */
export function Account({ token, forGuests, onErased }: Props): VNode {
  const attempt = useAttempt();
  const [facts, setFacts] = useState<AccountFacts>();
  const [task, setTask] = useState<Task>();
  const [news, setNews] = useState<string>();
  const lastTask = useRef<Task>(undefined);
  const buttons = useRef<HTMLDivElement>(null);
  const load = (): void => attempt.run(async () => setFacts(await accountOf(token)));
  // Again with each task, since the character may have been renamed or claimed meanwhile.
  useLayoutEffect(() => void (facts ? accountOf(token).then(setFacts, () => {}) : load()), [task]);
  // The keyboard goes back to the button that it came from.
  useLayoutEffect(() => {
    buttons.current?.querySelector<HTMLElement>(`[name="${lastTask.current}"]`)?.focus();
    lastTask.current = task;
  }, [task]);

  function turnTo(next: Task | undefined, done?: string): void {
    attempt.clear();
    setTask(next);
    setNews(done);
  }
  async function change(field: (name: string) => string): Promise<void> {
    await changePassword(token, field("password"), field("newPassword"));
    turnTo(undefined, say("Your password is changed."));
  }
  async function download(): Promise<void> {
    setNews(undefined);
    await downloadData(token);
    setNews(say("Your data is in your downloads."));
  }
  async function erase(field: (name: string) => string): Promise<void> {
    await eraseCharacter(token, field("password"));
    await onErased();
  }

  if (!facts && !attempt.error) return <p class="hint">{say("Loading…")}</p>;
  if (!facts)
    return (
      <>
        <Trouble error={attempt.error} />
        <button onClick={load}>{say("Try again")}</button>
      </>
    );
  const cancel = <button onClick={() => turnTo(undefined)}>{say("Cancel")}</button>;
  if (task === "password")
    return (
      <>
        <Form action={say("Change password")} attempt={attempt} onSubmit={change}>
          {/* Tells a password manager whose password this is. */}
          <input hidden readOnly autocomplete="username" value={facts.name} />
          <PasswordField label={say("Current password")} />
          <PasswordField label={say("New password")} isNew />
          <p class="hint">{say("Every other browser will have to log in again.")}</p>
        </Form>
        {cancel}
      </>
    );
  if (task === "erase")
    return (
      <>
        <Form action={say("Erase for good")} isGrave attempt={attempt} onSubmit={erase}>
          <p>
            {say(
              "This erases {name}, with all their items, coins and progress. Nobody can bring them back.",
              { name: facts.name },
            )}
          </p>
          {facts.hasPassword && <PasswordField label={say("Password")} />}
          <label class="tick">
            <input type="checkbox" required />
            {say("I understand that this cannot be undone")}
          </label>
        </Form>
        {cancel}
      </>
    );
  return (
    <>
      {!facts.hasPassword && forGuests}
      <div ref={buttons} class="stack close-set">
        {facts.hasPassword && (
          <button name="password" onClick={() => turnTo("password")}>
            {say("Change password")}
          </button>
        )}
        <button aria-disabled={attempt.isBusy} onClick={() => attempt.run(download)}>
          {say("Download my data")}
        </button>
        <button name="erase" onClick={() => turnTo("erase")}>
          {say("Erase my character")}
        </button>
      </div>
      {news && (
        <p class="better" role="status">
          {news}
        </p>
      )}
      <Trouble error={attempt.error} />
    </>
  );
}
