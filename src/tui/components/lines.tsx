import { Box, Text } from 'ink';
import { createContext, useContext } from 'react';
import { PLAIN } from '../../report/terminal.js';
import { paint, type Line } from '../../report/pretty/line.js';

export const Colour = createContext(PLAIN.colour);

export function Lines({ lines }: { readonly lines: readonly Line[] }) {
  const colour = useContext(Colour);
  return (
    <Box flexDirection="column">
      {lines.map((line, at) => (
        <Text key={at} wrap="truncate-end">
          {paint(line, colour) || ' '}
        </Text>
      ))}
    </Box>
  );
}
