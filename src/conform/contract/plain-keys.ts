import { isObject } from '../../model/json.js';
import { toPlain } from '../../run/index.js';

const NAME_FIELD = /^(name|routeName|routeNames|type)$/;
/** The drawer router of 3 draws these from a global counter, as it does keys. */
const COUNTER_FIELD = /^(open|close|toggle)Id$/;

/** A plain copy in which keys are renumbered in order of appearance. */
export function withPlainKeys(value: unknown): unknown {
  const plain = toPlain(value);
  const names = new Map<unknown, string>();
  const collect = (inner: unknown): void => {
    if (Array.isArray(inner)) return inner.forEach(collect);
    if (!isObject(inner)) return;
    const name = inner.name ?? inner.routeName ?? inner.type ?? 'key';
    if (inner.key && inner.key !== name && !names.has(inner.key)) {
      names.set(inner.key, `${String(name)}-${names.size + 1}`);
    }
    Object.values(inner).forEach(collect);
  };
  const rename = (inner: unknown, field: string): unknown => {
    if (Array.isArray(inner)) return inner.map((item) => rename(item, field));
    if (COUNTER_FIELD.test(field)) return 0;
    if (!isObject(inner)) {
      const mayBeKey = typeof inner === 'string' ? !NAME_FIELD.test(field) : field === 'key';
      return (mayBeKey && names.get(inner)) || inner;
    }
    const fields = Object.entries(inner);
    return Object.fromEntries(
      fields.map(([key, item]) => [names.get(key) ?? key, rename(item, key)]),
    );
  };
  collect(plain);
  return rename(plain, '');
}
