import type { ChalkInstance } from 'chalk';
import { Box, Text } from 'ink';
import { createContext, useContext } from 'react';
import { PLAIN } from '../../report/terminal.js';
import type { Line, Tone } from '../draw/line.js';

export const Colour = createContext(PLAIN.colour);

const PAINTS: Readonly<Record<Tone, (colour: ChalkInstance) => (text: string) => string>> = {
  plain: () => String,
  faint: (colour) => colour.dim,
  strong: (colour) => colour.bold,
  focus: (colour) => colour.cyan.bold,
  good: (colour) => colour.green,
  bad: (colour) => colour.red,
  changed: (colour) => colour.yellow,
  differs: (colour) => colour.magenta.bold,
};

export function Lines({ lines }: { readonly lines: readonly Line[] }) {
  const colour = useContext(Colour);
  return (
    <Box flexDirection="column">
      {lines.map((line, at) => (
        <Text key={at} wrap="truncate-end">
          {line.map(({ text, tone }) => PAINTS[tone](colour)(text)).join('') || ' '}
        </Text>
      ))}
    </Box>
  );
}
