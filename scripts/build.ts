await import('./build-engines.js');
await import('./build-cli.js');
export {};
