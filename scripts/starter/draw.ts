/**
 * What both stories draw with, beside the demo's shapes. A picture is 1600 by 900. The player puts its tally above
 * y = 110 and its words and options below y = 600, so faces and clues belong between the two.
 */
import { box, group, repeat, svg } from '../demo/art/svg';

export { box, dot, oval, repeat, shape, stroke } from '../demo/art/svg';

export const WIDTH = 1600;
export const HEIGHT = 900;

export const at = (x: number, y: number, scale: number, ...parts: string[]): string =>
  group(`translate(${x} ${y}) scale(${scale})`, ...parts);

export const mirrored = (...parts: string[]): string => group('scale(-1 1)', ...parts);

/** The parts, and their mirror image. */
export const pair = (...parts: string[]): string => parts.join('') + mirrored(...parts);

export const turned = (degrees: number, ...parts: string[]): string => group(`rotate(${degrees})`, ...parts);

export const faded = (opacity: number, ...parts: string[]): string =>
  `<g opacity="${opacity}">${parts.join('')}</g>`;

/** Magnifies the parts, and brings this point of them to the middle of the picture. */
export const closeUp = (x: number, y: number, scale: number, ...parts: string[]): string =>
  at(WIDTH / 2 - x * scale, HEIGHT / 2 - y * scale, scale, ...parts);

/** A backdrop that shades through the colours, from top to bottom. */
export function wash(...colours: string[]): string {
  const id = `wash${colours.join('').replaceAll('#', '')}`;
  const stops = colours.map(
    (colour, i) => `<stop offset="${i / (colours.length - 1)}" stop-color="${colour}"/>`,
  );
  return `<linearGradient id="${id}" x2="0" y2="1">${stops.join('')}</linearGradient>${box(0, 0, WIDTH, HEIGHT, `url(#${id})`)}`;
}

export function glow(x: number, y: number, radius: number, colour: string, strength = 0.6): string {
  const id = `glow${colour.slice(1)}`;
  return (
    `<radialGradient id="${id}"><stop stop-color="${colour}"/><stop offset="1" stop-color="${colour}" stop-opacity="0"/></radialGradient>` +
    `<circle cx="${x}" cy="${y}" r="${radius}" fill="url(#${id})" opacity="${strength}" stroke="none"/>`
  );
}

/** From 0 to 1, and always the same for the same seed. */
export function chance(seed: number): number {
  const spread = Math.sin(seed * 127.1 + 11.7) * 43758.5453;
  return spread - Math.floor(spread);
}

export type Area = [x: number, y: number, width: number, height: number];
export const EVERYWHERE: Area = [0, 0, WIDTH, HEIGHT];

/** Draws things at haphazard places in an area. */
export const scatter = (
  count: number,
  [left, top, width, height]: Area,
  draw: (x: number, y: number, i: number) => string,
): string =>
  repeat(count, (i) =>
    draw(Math.round(left + chance(i + count) * width), Math.round(top + chance(i * 3.7 + left) * height), i),
  );

/** Takes the items in turn, over and over. */
export const inTurn = (items: string[], i: number): string => items[i % items.length] ?? '';

/** Centred lettering. It is fitted to the width, because the font depends on the viewer's machine. */
export const lettering =
  (font: string) =>
  (x: number, y: number, size: number, width: number, fill: string, text: string): string =>
    `<text x="${x - width / 2}" y="${y}" font-size="${size}" textLength="${width}" lengthAdjust="spacingAndGlyphs" fill="${fill}" stroke="none" font-weight="bold" font-family="${font}">${text}</text>`;

const ROUNDED = ' stroke-linecap="round" stroke-linejoin="round"';

/** A whole SVG file, spelled briefly, because both stories together must stay under 3 MB. */
export function picture(...parts: string[]): string {
  const drawing = parts
    .join('')
    .replaceAll(ROUNDED, '')
    .replace(/ rx="0"| scale\(1\)/g, '')
    .replace(/<ellipse (cx="[^"]*" cy="[^"]*") rx="([^"]*)" ry="\2"/g, '<circle $1 r="$2"')
    .replace(/-?\d+\.\d{3,}(e-\d+)?/g, (long) => String(Number(Number(long).toFixed(2))));
  return svg(WIDTH, HEIGHT, `<g${ROUNDED}>${drawing}</g>`);
}
