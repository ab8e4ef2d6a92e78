/*
 * A Promise whose callbacks go to the renderer's own queue. A step is synchronous, so it cannot
 * wait for Node's: SDK 52 gets its first URL through a promise.
 */
import { isObject } from '../../model/json.js';

type Settle = (value: unknown) => void;
type Callback = ((value: unknown) => unknown) | null | undefined;

export function createPromiseClass(microtasks: (() => void)[]) {
  return class QueuedPromise {
    private result: { readonly isFulfilled: boolean; readonly value: unknown } | undefined;
    private readonly waiting: (() => void)[] = [];

    constructor(start: (resolve: Settle, reject: Settle) => void) {
      const settle = (isFulfilled: boolean, value: unknown) => {
        if (this.result) return;
        this.result = { isFulfilled, value };
        microtasks.push(...this.waiting.splice(0));
      };
      const reject: Settle = (error) => settle(false, error);
      const resolve: Settle = (value) => {
        if (isObject(value) && typeof value.then === 'function') value.then(resolve, reject);
        else settle(true, value);
      };
      try {
        start(resolve, reject);
      } catch (error) {
        reject(error);
      }
    }

    static resolve(value?: unknown) {
      return value instanceof QueuedPromise ? value : new QueuedPromise((done) => done(value));
    }

    static race(values: readonly unknown[]) {
      return new QueuedPromise((resolve, reject) => {
        for (const value of values) QueuedPromise.resolve(value).then(resolve, reject);
      });
    }

    then(onFulfilled?: Callback, onRejected?: Callback): QueuedPromise {
      return new QueuedPromise((resolve, reject) => {
        (this.result ? microtasks : this.waiting).push(() => {
          const { isFulfilled, value } = this.result ?? {};
          const callback = isFulfilled ? onFulfilled : onRejected;
          if (!callback) return (isFulfilled ? resolve : reject)(value);
          try {
            resolve(callback(value));
          } catch (error) {
            reject(error);
          }
        });
      });
    }

    catch(onRejected: Callback): QueuedPromise {
      return this.then(undefined, onRejected);
    }
  };
}
