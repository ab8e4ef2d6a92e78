/** Each is far above real use, and low enough to refuse what is past it in a 256 MB heap. */
export const LIMITS = {
  fileBytes: 32 * 2 ** 20,
  /** Scalars, lists and maps in a file, with aliases expanded. */
  values: 1_200_000,
  /** Separators in a stretch of YAML that has to be parsed in one piece. */
  separators: 600_000,
  documents: 10_000,
  textLength: 1_000_000,
  conditionLength: 10_000,
  nesting: 200,
  extendsChain: 50,
  steps: 200_000,
  times: 1_000,
  callsPerStep: 10_000,
  callsPerScenario: 1_000_000,
  milliseconds: 2 ** 31 - 1,
  problems: 100,
} as const;
