import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";

const CONFIRM_MS = 1500;

/** Text to paste elsewhere. Where the clipboard is not to be had, the button selects it instead. */
export function Code({ label, text }: { label: string; text: string }): JSX.Element {
  const [state, setState] = useState("Copy");
  const code = useRef<HTMLElement>(null);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setState("Copied");
    } catch {
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setState("Selected");
    }
    setTimeout(() => setState("Copy"), CONFIRM_MS);
  };
  return (
    <div class="code">
      <div class="code-bar">
        <span>{label}</span>
        <button type="button" aria-label={`${state}: ${label}`} aria-live="polite" onClick={copy}>
          {state}
        </button>
      </div>
      <pre>
        <code ref={code}>{text}</code>
      </pre>
    </div>
  );
}
