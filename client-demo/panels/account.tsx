import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import {
  accountOf,
  changePassword,
  downloadData,
  eraseCharacter,
  type AccountFacts,
} from "../play/account.ts";
import { Form, PasswordField, Trouble, useAttempt } from "./form.tsx";

const WORDS = {
  loading: "Loading…",
  retry: "Try again",
  cancel: "Cancel",
  changePassword: "Change password",
  currentPassword: "Current password",
  newPassword: "New password",
  othersLoggedOut: "Every other browser will have to log in again.",
  passwordChanged: "Your password is changed.",
  download: "Download my data",
  downloaded: "Your data is in your downloads.",
  erase: "Erase my character",
  eraseWarning: (name: string) =>
    `This erases ${name}, with all their items, coins and progress. Nobody can bring them back.`,
  password: "Password",
  understood: "I understand that this cannot be undone",
  eraseForGood: "Erase for good",
};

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
    turnTo(undefined, WORDS.passwordChanged);
  }
  async function download(): Promise<void> {
    setNews(undefined);
    await downloadData(token);
    setNews(WORDS.downloaded);
  }
  async function erase(field: (name: string) => string): Promise<void> {
    await eraseCharacter(token, field("password"));
    await onErased();
  }

  if (!facts && !attempt.error) return <p class="hint">{WORDS.loading}</p>;
  if (!facts)
    return (
      <>
        <Trouble error={attempt.error} />
        <button onClick={load}>{WORDS.retry}</button>
      </>
    );
  const cancel = <button onClick={() => turnTo(undefined)}>{WORDS.cancel}</button>;
  if (task === "password")
    return (
      <>
        <Form action={WORDS.changePassword} attempt={attempt} onSubmit={change}>
          {/* Tells a password manager whose password this is. */}
          <input hidden readOnly autocomplete="username" value={facts.name} />
          <PasswordField label={WORDS.currentPassword} />
          <PasswordField label={WORDS.newPassword} isNew />
          <p class="hint">{WORDS.othersLoggedOut}</p>
        </Form>
        {cancel}
      </>
    );
  if (task === "erase")
    return (
      <>
        <Form action={WORDS.eraseForGood} isGrave attempt={attempt} onSubmit={erase}>
          <p>{WORDS.eraseWarning(facts.name)}</p>
          {facts.hasPassword && <PasswordField label={WORDS.password} />}
          <label class="tick">
            <input type="checkbox" required />
            {WORDS.understood}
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
            {WORDS.changePassword}
          </button>
        )}
        <button aria-disabled={attempt.isBusy} onClick={() => attempt.run(download)}>
          {WORDS.download}
        </button>
        <button name="erase" onClick={() => turnTo("erase")}>
          {WORDS.erase}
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
