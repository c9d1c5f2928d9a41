/**
 * Picks elements out of a page without building a tree. It uses htmlparser2's tokenizer, because the time that its
 * parser takes grows with the square of the number of unclosed tags.
 */
import { decodeHTMLAttribute } from 'entities/decode';
import { Tokenizer } from 'htmlparser2';

export interface Tag {
  name: string;
  attributes: Map<string, string>;
}

export interface Visitor {
  /** Return true to have `onContent` called for this element. The tags inside it are then not reported. */
  onOpen(tag: Tag): boolean;
  /** `content` is the element's source text, up to its closing tag or else the end of the page. */
  onContent(tag: Tag, content: string): void;
  onClose(name: string): void;
}

const MOST_ATTRIBUTES = 100;

const ignore = (): void => {};

export function visitElements(html: string, visitor: Visitor): void {
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  let tag: Tag = { name: '', attributes: new Map() };
  let attribute = { name: '', value: '' };
  let wanted: { tag: Tag; start: number } | undefined;

  function endOpeningTag(end: number): void {
    if (!wanted && visitor.onOpen(tag)) wanted = { tag, start: end + 1 };
  }

  function endContent(end: number): void {
    if (wanted) visitor.onContent(wanted.tag, html.slice(wanted.start, end));
    wanted = undefined;
  }

  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname: (start, end) => (tag = { name: nameAt(start, end), attributes: new Map() }),
      onattribname: (start, end) => (attribute = { name: nameAt(start, end), value: '' }),
      onattribdata: (start, end) => (attribute.value += html.slice(start, end)),
      onattribend() {
        if (tag.attributes.size < MOST_ATTRIBUTES)
          tag.attributes.set(attribute.name, decodeHTMLAttribute(attribute.value));
      },
      onopentagend: endOpeningTag,
      onselfclosingtag: endOpeningTag,
      onclosetag(start, end) {
        const name = nameAt(start, end);
        if (name === wanted?.tag.name) endContent(html.lastIndexOf('</', start));
        else if (!wanted) visitor.onClose(name);
      },
      onend: () => endContent(html.length),
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
