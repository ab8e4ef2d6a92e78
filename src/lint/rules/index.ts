import type { Rule } from '../rule.js';

/** Where several rules report one call, the first names the cause and the others are dropped. */
export const RULES: readonly Rule[] = [];
