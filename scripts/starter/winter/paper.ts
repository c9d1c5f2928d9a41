/** The look of Winter's story: a picture book of cut paper, with soft colours and no outlines. */
import { lettering } from '../draw';

export const SOOT = '#33294a';
export const SNOW = '#ffffff';
export const FROST = '#dcebfa';
export const ICE = '#a5cdee';
export const BLUE = '#5b86c9';
export const DUSK = '#3b4488';
export const LILAC = '#b3a8dc';
export const PINE = '#2f6f73';
export const GRASS = '#86c46a';
export const BERRY = '#dc4552';
export const BLUSH = '#f7aeb0';
export const BUTTER = '#ffd36e';
export const EMBER = '#f28a3c';
export const WOOD = '#a8683f';
export const BARK = '#6b4234';
export const PAGE = '#fbf1dd';

/** Every picture defines this once. */
export const PAPER_SHADOW = `<filter id="cut" color-interpolation-filters="sRGB"><feDropShadow dx="3" dy="4" stdDeviation="3" flood-color="${SOOT}" flood-opacity="0.4"/></filter>`;

/** A piece of paper, which casts a small shadow on what is behind it. */
export const cut = (...parts: string[]): string => `<g filter="url(#cut)">${parts.join('')}</g>`;

export const print = lettering("Georgia, 'Liberation Serif', serif");
