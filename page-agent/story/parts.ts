// The parts of a passage, as prose.ts and fields.ts find them.
import type { Typed } from '../../shared/protocol/story';

export interface Line {
  text: string;
  /** Where on the page the line starts. */
  start: Node;
  /** The options and fields that stand in it. */
  controls: Element[];
  /** It has words of its own, besides the labels of its controls. */
  isProse: boolean;
  /** It is the name of whoever speaks the next line. */
  isSpeaker?: boolean;
}

export interface Value {
  label: string;
  phrase?: string;
  image?: string;
  set(): void | Promise<void>;
  /** The field is voted on again afterwards. */
  tentative?: boolean;
}

export interface Field {
  element: HTMLElement;
  /** Identifies the field, also after the passage has been redrawn. */
  name: string;
  prompt: string;
  values: Value[];
  /** For a text field. Its `values` are the first suggestions. */
  typed?: Typed;
  type?(text: string): void;
}
