// Makes a pipe look like a terminal of the width that the docs are written for.
Object.assign(process.stdout, { isTTY: true, columns: 100 });
