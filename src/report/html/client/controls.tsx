/** @jsxImportSource preact */
import type { ComponentChildren } from 'preact';
import { useRef } from 'preact/hooks';
import type { Entry } from './entries.js';
import { useKeys } from './keys.js';

const SIGNS: Record<Entry['status'], string> = {
  passed: '✓',
  holds: '✓',
  failed: '✕',
  differs: '≠',
  review: '?',
  skipped: '–',
  absent: '–',
};

export function Sign({ status }: { status: Entry['status'] }) {
  return (
    <span class={`sign ${status}`} role="img" aria-label={status}>
      {SIGNS[status]}
    </span>
  );
}

export function Toggle(props: { on: boolean; onClick(): void; children: ComponentChildren }) {
  return (
    <button class="toggle" aria-pressed={props.on} onClick={props.onClick}>
      {props.children}
    </button>
  );
}

interface SearchProps {
  readonly label: string;
  readonly shortcut?: string;
  onSearch(text: string): void;
  /** By default, Enter leaves the field, as Escape does. */
  onEnter?(): void;
}

export function Search({ label, shortcut = '/', onSearch, onEnter }: SearchProps) {
  const input = useRef<HTMLInputElement>(null);
  const leave = () => input.current?.blur();
  useKeys({ [shortcut]: () => input.current?.focus() });
  return (
    <input
      ref={input}
      type="search"
      aria-label={label}
      placeholder={`${label}  ( ${shortcut} )`}
      onInput={({ currentTarget }) => onSearch(currentTarget.value)}
      onKeyDown={({ key }) => {
        if (key === 'Enter') (onEnter ?? leave)();
        if (key === 'Escape') leave();
      }}
    />
  );
}

export function matchesSearch(search: string, texts: readonly (string | undefined)[]): boolean {
  const whole = texts.join(' ').toLowerCase();
  const words = search.toLowerCase().split(/\s+/);
  return words.every((word) => whole.includes(word));
}

export function toggled<Item>(items: readonly Item[], item: Item): Item[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}

/** Draws what is between backticks as code. */
export function Prose({ text }: { text: string }) {
  const parts = text.split(/`([^`]+)`/);
  return <>{parts.map((part, at) => (at % 2 ? <code>{part}</code> : <span>{part}</span>))}</>;
}
