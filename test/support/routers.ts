import { join } from 'node:path';
import { tempFolder } from './cli.js';

/** The source of a router that is the stock one but for these members, which can use `stock`. */
export function routerSource(members = '', base = 'StackRouter') {
  return `import { ${base} } from '@react-navigation/native';
let calls = 0;
export default (...options) => {
  const stock = ${base}(...options);
  return { ...stock, ${members} };
};`;
}

/** Members for 5 to 8 in which `code` may answer an action first. */
export function answering(code) {
  return `getStateForAction(state, action, options) {
    const usual = () => stock.getStateForAction(state, action, options);
    ${code}
    return usual();
  }`;
}

export function routerModule(source) {
  return { path: join(tempFolder({ 'router.js': source }), 'router.js') };
}
