export const EXIT = {
  ok: 0,
  found: 1,
  badInput: 2,
  fault: 3,
  interrupted: 130,
} as const;
