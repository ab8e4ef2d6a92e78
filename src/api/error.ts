export class NavsimError extends Error {
  override readonly name: string = 'NavsimError';
  /** `input`: a file or an argument is wrong. `failure`: the app did not do what was expected. */
  readonly kind: 'input' | 'failure';

  constructor(kind: 'input' | 'failure', message: string) {
    super(message);
    this.kind = kind;
  }
}
