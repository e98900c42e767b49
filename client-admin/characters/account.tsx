import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { CharacterReport } from "../../shared/protocol/admin.ts";
import { MAX_NAME_LENGTH } from "../../shared/protocol/sheet.ts";
import type { Api, ResetCode } from "../api.ts";
import { Form } from "../form.tsx";
import { timeText } from "../term.tsx";

const WORDS = {
  newName: "New name",
  rename: "Rename",
  renamed: "Renamed.",
  issue: "Issue a reset code",
  issued: "Issued. Any earlier code no longer works.",
  code: "Reset code",
  expiry: (time: string) => `It works once, until ${time}. It will not be shown again.`,
  copy: "Copy",
  copied: "Copied.",
  selected: "This browser will not copy it. It is selected, so copy it yourself.",
  confirm: "To erase it for good, type its name",
  erase: "Erase",
};

interface Props {
  api: Api;
  character: CharacterReport;
  onRenamed: (name: string) => void;
  onErased: () => void;
}

/** A character's name, its way back in, and its end. */
export function Account({ api, character: { id, name }, onRenamed, onErased }: Props): VNode {
  const [reset, setReset] = useState<ResetCode>();
  const [typed, setTyped] = useState("");

  async function rename(field: (name: string) => string): Promise<string> {
    onRenamed((await api.act(id, "rename", { name: field("name") })).name);
    return WORDS.renamed;
  }
  async function issue(): Promise<string> {
    setReset(undefined);
    setReset(await api.act(id, "reset"));
    return WORDS.issued;
  }

  return (
    <>
      <Form onSubmit={rename}>
        <label>
          {WORDS.newName}
          <input name="name" required maxLength={MAX_NAME_LENGTH} autocomplete="off" />
        </label>
        <button>{WORDS.rename}</button>
      </Form>
      <Form onSubmit={issue}>
        <button>{WORDS.issue}</button>
      </Form>
      {reset && <Code {...reset} />}
      <Form onSubmit={() => api.act(id, "erase").then(onErased)}>
        <label>
          {WORDS.confirm}
          <input autocomplete="off" onInput={(event) => setTyped(event.currentTarget.value)} />
        </label>
        <button class="grave" disabled={typed.trim().normalize() !== name.trim().normalize()}>
          {WORDS.erase}
        </button>
      </Form>
    </>
  );
}

function Code({ code, expiresAt }: ResetCode): VNode {
  const field = useRef<HTMLInputElement>(null);
  async function copy(): Promise<string> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(code);
      return WORDS.copied;
    } catch {
      // A page on plain HTTP has no clipboard, unless it is on localhost.
      return WORDS.selected;
    }
  }
  return (
    <div class="code">
      <Form onSubmit={copy}>
        <label>
          {WORDS.code}
          <input ref={field} readOnly value={code} />
        </label>
        <button>{WORDS.copy}</button>
      </Form>
      <p class="quiet">{WORDS.expiry(timeText(expiresAt))}</p>
    </div>
  );
}
