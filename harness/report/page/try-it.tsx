import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { NUMBER_TYPES } from "../../../src/convert/number-types.ts";
import { cultureNames } from "../../../src/cultures.ts";
import type { ProfileName } from "../../../src/index.ts";
import { type Case, TIME_TYPES } from "../../cases/case.ts";
import { library } from "../../subjects/library.ts";
import { Answer } from "./outcomes.tsx";

const MAX_SHOWN = 2000;

export function TryIt({ profile }: { profile: ProfileName }): JSX.Element {
  const [fields, setFields] = useState({ type: "double", value: "2.675", format: "F2", culture: "" });
  const outcome = library.evaluate({ op: "format", ...fields, value: fields.value.trim() } as Case, { profile });
  const bind = (name: keyof typeof fields) => ({
    name,
    value: fields[name],
    onInput: (event: { currentTarget: { value: string } }) => {
      const { value } = event.currentTarget;
      setFields((earlier) => ({ ...earlier, [name]: value }));
    },
  });
  return (
    <section aria-labelledby="try-it">
      <h2 id="try-it">Try it</h2>
      <div class="controls">
        <label>
          Type
          <select {...bind("type")}>
            {[...NUMBER_TYPES, ...TIME_TYPES].map((type) => (
              <option key={type}>{type}</option>
            ))}
          </select>
        </label>
        <label class="wide">
          Value
          <input {...bind("value")} spellcheck={false} />
        </label>
        <label class="wide">
          Format
          <input {...bind("format")} spellcheck={false} />
        </label>
        <label>
          Culture
          <input {...bind("culture")} list="cultures" placeholder="invariant" spellcheck={false} />
        </label>
        <datalist id="cultures">
          {cultureNames.slice(1).map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </div>
      <output class="answer">
        <Answer
          outcome={
            "ok" in outcome && outcome.ok.length > MAX_SHOWN ? { ok: `${outcome.ok.slice(0, MAX_SHOWN)}…` } : outcome
          }
        />
      </output>
      <p class="muted">
        This is the library's answer (profile {profile}), worked out in this page. It is not the oracle's.
      </p>
    </section>
  );
}
