/** The fenced blocks of a Markdown page. `file` is named by a comment on a block's first line. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^( *)```(.*)\n([^]*?)^\1```$/gm)].map((match) => {
    const [, margin, language, body] = match;
    const text = body.replace(new RegExp(`^${margin}`, 'gm'), '');
    const line = markdown.slice(0, match.index).split('\n').length;
    return { language, text, line, file: /^(?:#|\/\/) file: (.+)\n/.exec(text)?.[1] };
  });
}

/** Each `$ navsim ...` of a console block, with the output that follows it. */
export function commandsOf(text) {
  return text
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [command, ...output] = part.split('\n');
      const words = command
        .match(/"[^"]*"|'[^']*'|\S+/g)
        .map((word) => word.replace(/^["']|["']$/g, ''));
      return { command, words, output: output.join('\n') };
    });
}

/** `...` stands for any lines where it is alone, and for any text within a line. */
export function outputPattern(output) {
  const lines = tidy(output).split('\n');
  const patterns = lines.map((line) =>
    line.trim() === '...'
      ? '(?:.*\\n)*?'
      : `${line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('\\.\\.\\.', '.*')}\\n`,
  );
  return new RegExp(`^${patterns.join('')}$`);
}

export function tidy(output) {
  return output.replace(/ +$/gm, '').replace(/^\n+|\n+$/g, '');
}

/** Links within the project, each as a path and an anchor. */
export function linksOf(markdown) {
  const prose = markdown.replace(/```[^]*?```|`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    path,
    anchor,
  }));
}

export function anchorsOf(markdown) {
  return [...markdown.matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}
