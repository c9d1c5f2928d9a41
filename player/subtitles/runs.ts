import { withoutEntities } from '../../stories/subtitles/entities';

/** A stretch of a subtitle in one style. Its text is only ever shown as text. */
export interface Run {
  text: string;
  /** Which of `i`, `b` and `u` apply. */
  styles: string[];
}

/** The tags that SRT and WebVTT define. Anything else between angle brackets is part of the words. */
const TAG =
  /(<\/?(?:[ibusc]|em|strong|ruby|rt|v|lang|font|span)(?:\.[^\s<>]*)? ?>|<(?:v|lang)[ .][^<>\n]*>|<(?:font|span) [^<>\n=]*=[^<>\n]*>|<\d+:[\d:.]+>|\{\\[^{}\n]*\})/i;

/** Line breaks and hard spaces, as web pages and SubStation write them. */
const spaced = (text: string): string =>
  text.replace(/(?:<\/?(?:br|BR) ?\/?>|\\N)\n?/g, '\n').replaceAll('\\h', '\xa0');

export function runsOf(cueText: string): Run[] {
  const open = new Set<string>();
  return cueText.split(TAG).flatMap((part, index) => {
    if (index % 2 === 0) {
      const text = withoutEntities(spaced(part));
      return text ? [{ text, styles: [...open] }] : [];
    }
    const [, closes, style] = /^<(\/?)([ibu])\b/.exec(part.toLowerCase()) ?? [];
    if (style) open[closes ? 'delete' : 'add'](style);
    return [];
  });
}
