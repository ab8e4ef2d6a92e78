import { loadLegacyRouterFactory } from '../../engines/legacy/router-access.js';
import { loadRouterFactory } from '../../engines/router-access.js';
import type { NavigatorType, UserModule } from '../../model/app.js';
import { supports } from '../../model/capabilities.js';
import type { EngineInfo } from '../../model/session.js';
import { withSharedTimeLimit } from '../../search/context.js';
import { CLAUSES, type Clause, type CounterExample, type Findings } from './clauses.js';
import { testLegacy } from './legacy.js';
import { testModern } from './modern.js';

/** Several times what a sound router needs for the whole contract. */
const TIME_LIMIT_MS = 3000;

export interface ContractResult {
  readonly name: Clause;
  readonly statement: string;
  readonly status: 'kept' | 'broken' | 'skipped';
  /** Why it was skipped. */
  readonly reason?: string;
  readonly counterExample?: CounterExample;
}

export async function prepareContract(
  engine: EngineInfo,
  type: NavigatorType,
  module: UserModule,
): Promise<() => ContractResult[]> {
  const testCustom = await prepareTest(engine, type, module);
  const testStock = await prepareTest(engine, type);
  return () => {
    const custom = testCustom();
    return resultsOf(custom, [...custom.values()].some(Boolean) ? testStock() : custom);
  };
}

/** Lists the clauses that apply to the engine. One that the stock router breaks too is skipped. */
function resultsOf(custom: Findings, stock: Findings): ContractResult[] {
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

async function prepareTest(
  engine: EngineInfo,
  type: NavigatorType,
  module?: UserModule,
): Promise<() => Findings> {
  if (supports(engine, 'legacyApi')) {
    const factory = await loadLegacyRouterFactory(engine.id, type, module);
    return () => withSharedTimeLimit(() => testLegacy(factory, type), TIME_LIMIT_MS);
  }
  const factory = await loadRouterFactory(engine.id, type, module);
  return () => withSharedTimeLimit(() => testModern(factory, type), TIME_LIMIT_MS);
}
