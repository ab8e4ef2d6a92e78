import { quoted } from '../model/words.js';
import type { Target } from './targets.js';

/** As an app would write it: `navigate('Main', { screen: 'Feed' })`. */
export function printNavigate([name = '', ...nested]: Target, verb = 'navigate'): string {
  const params = nested.reduceRight(
    (inner, screen) => `{ screen: ${quoted(screen)}${inner && `, params: ${inner}`} }`,
    '',
  );
  return `${verb}(${quoted(name)}${params && `, ${params}`})`;
}
