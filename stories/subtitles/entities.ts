import { decodeHTMLStrict } from 'entities/decode';

/** "caf&eacute;" and "caf&#233;" become "café". Anything else stays as typed. */
export const withoutEntities = (text: string): string => decodeHTMLStrict(text);
