export const MAJORS = ['1', '2', '3', '4', '5', '6', '7', '8'] as const;
export const DEFAULT_ENGINE = '7';
export const PROJECT_ENGINE = 'project';

/** The one engine to use for a file that may name several. */
export function defaultEngineAmong(engines: readonly string[] = []): string {
  return engines.includes(DEFAULT_ENGINE) ? DEFAULT_ENGINE : (engines[0] ?? DEFAULT_ENGINE);
}

/** An imported app says which version it is written for, and is searched on that. */
export function defaultEngineOf(file: {
  readonly engines?: readonly string[];
  readonly app: { readonly reactNavigation?: string };
}): string {
  const major = /\d+/.exec(file.app.reactNavigation ?? '')?.[0];
  return defaultEngineAmong(file.engines ?? MAJORS.filter((id) => id === major));
}

export type ParsedEngineId =
  | { readonly id: string }
  | { readonly id?: undefined; readonly message: string; readonly suggestion: string };

/** Reads an engine id as people type it (`7`, `v7`, `7.x`, `7.13.5`, `project`). */
export function parseEngineId(text: string): ParsedEngineId {
  const typed = text.trim();
  if (typed.toLowerCase() === PROJECT_ENGINE) return { id: PROJECT_ENGINE };
  const version = typed.replace(/^v(?=\d)/i, '');
  if (/^[1-8](\.[x*]){0,2}$/i.test(version)) return { id: version.charAt(0) };
  if (/^[1-8]\.\d+\.\d+(-[\dA-Za-z][\dA-Za-z.-]*)?$/.test(version)) return { id: version };
  const minor = /^([1-8])\.\d+(?=(\.[x*])?$)/i.exec(version);
  if (minor) {
    return {
      message: `The engine "${typed}" is neither a major nor an exact release.`,
      suggestion: `Write ${minor[1]} for the bundled release, or name one in full, such as ${minor[0]}.0.`,
    };
  }
  return {
    message: `There is no engine "${typed}".`,
    suggestion: 'Use a major from 1 to 8, an exact release such as 7.13.5, or project.',
  };
}
