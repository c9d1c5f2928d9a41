/** The look of the bees' story: a crime comic, in black outlines, night blues and honey. */
import { lettering } from '../draw';

export const INK = '#0c1018';
export const NIGHT = '#16222f';
export const SLATE = '#27404f';
export const STEEL = '#4d7280';
export const MIST = '#9dbcc0';
export const CREAM = '#f7ecd0';
export const HONEY = '#ffbe1f';
export const AMBER = '#d9821a';
export const TAN = '#c9a166';
export const BROWN = '#66432a';
export const RED = '#d2403a';
export const ROSE = '#f09aa6';
export const LEAF = '#5f9460';

export const inked = (...parts: string[]): string =>
  `<g stroke="${INK}" stroke-width="5">${parts.join('')}</g>`;

export const sign = lettering("Impact, 'Arial Narrow', 'Liberation Sans Narrow', sans-serif");
export const handwriting = lettering('Georgia, serif');
