/** A weak set of params objects that forks in constant time, by sharing its earlier layers. */
export class ConsumedParams {
  private own: WeakSet<object> | undefined;

  constructor(private shared?: Layer) {}

  has(params: object): boolean {
    if (this.own?.has(params)) return true;
    for (let layer = this.shared; layer; layer = layer.earlier) {
      if (layer.members.has(params)) return true;
    }
    return false;
  }

  add(params: object): void {
    (this.own ??= new WeakSet()).add(params);
  }

  fork(): ConsumedParams {
    if (this.own) this.shared = { members: this.own, earlier: this.shared };
    this.own = undefined;
    return new ConsumedParams(this.shared);
  }
}

interface Layer {
  readonly members: WeakSet<object>;
  readonly earlier: Layer | undefined;
}
