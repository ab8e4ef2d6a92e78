export const SEED = 1;

export interface Sample {
  /** Actions, or transitions. */
  readonly count: number;
  readonly seconds: number;
  /** Of every thread, the garbage collector's and the compiler's too. */
  readonly cpuSeconds: number;
}
