const COLOURS = [
  '#ffc933',
  '#5fd0ff',
  '#ff8fb8',
  '#5fe3a1',
  '#c5a3ff',
  '#ff9f5a',
  '#c8ee5b',
  '#8fa8ff',
  '#ff8f87',
  '#6ff0e8',
];

export const colourOf = (index: number): string => COLOURS[index % COLOURS.length] ?? 'white';
