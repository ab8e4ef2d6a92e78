import { loadLegacyRouterFactory } from '../../engines/legacy/router-access.js';
import { loadRouterFactory } from '../../engines/router-access.js';
import type { NavigatorType, UserModule } from '../../model/app.js';
import type { EngineInfo } from '../../model/session.js';
import { CLAUSES, type Clause, type CounterExample, type Findings } from './clauses.js';
import { examineLegacy } from './legacy.js';
import { examineModern } from './modern.js';

export interface ContractResult {
  readonly name: Clause;
  readonly statement: string;
  readonly status: 'kept' | 'broken' | 'skipped';
  /** Why it was skipped. */
  readonly reason?: string;
  readonly counterExample?: CounterExample;
}

/** Lists the clauses that apply to the engine. One that the stock router breaks too is skipped. */
export async function checkContract(
  engine: EngineInfo,
  type: NavigatorType,
  module: UserModule,
): Promise<ContractResult[]> {
  const custom = await examine(engine, type, module);
  const isFaulty = [...custom.values()].some(Boolean);
  const stock = isFaulty ? await examine(engine, type) : custom;
  const names = (Object.keys(CLAUSES) as Clause[]).filter((name) => stock.has(name));
  return names.map((name): ContractResult => {
    const clause = { name, statement: CLAUSES[name] };
    const counterExample = custom.get(name);
    if (!custom.has(name)) {
      return { ...clause, status: 'skipped', reason: 'another fault kept it from being tried' };
    }
    if (!counterExample) return { ...clause, status: 'kept' };
    return stock.get(name)
      ? { ...clause, status: 'skipped', reason: 'the stock router breaks it too', counterExample }
      : { ...clause, status: 'broken', counterExample };
  });
}

async function examine(
  { id, major }: EngineInfo,
  type: NavigatorType,
  module?: UserModule,
): Promise<Findings> {
  return major <= 4
    ? examineLegacy(await loadLegacyRouterFactory(id, type, module), type)
    : examineModern(await loadRouterFactory(id, type, module), type);
}
