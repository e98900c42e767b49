import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { reasonOf } from "./api.ts";

interface Props {
  /** Answers with what to tell the admin. `field` also knows the button that was pressed. */
  onSubmit: (field: (name: string) => string) => Promise<string | void>;
  children: ComponentChildren;
}

/** Sends one request at a time, and says how it went. */
export function Form({ onSubmit, children }: Props): VNode {
  const [outcome, setOutcome] = useState<{ isBusy?: true; done?: string; error?: string }>({});
  function submit(form: HTMLFormElement, button: HTMLElement | null): void {
    if (outcome.isBusy) return;
    const fields = new FormData(form, button);
    setOutcome({ isBusy: true });
    onSubmit((name) => {
      const value = fields.get(name);
      return typeof value === "string" ? value.trim() : "";
    }).then(
      (done) => setOutcome({ done: done ?? undefined }),
      (error: unknown) => setOutcome({ error: reasonOf(error) }),
    );
  }
  return (
    <form
      aria-busy={outcome.isBusy}
      onSubmit={(event) => {
        event.preventDefault();
        submit(event.currentTarget, event.submitter);
      }}
    >
      <div class="row">{children}</div>
      {outcome.done && <p role="status">{outcome.done}</p>}
      <Trouble error={outcome.error} />
    </form>
  );
}

export function Trouble({ error }: { error: string | undefined }): VNode | null {
  return error ? <p role="alert">{error}</p> : null;
}
