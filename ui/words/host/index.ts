// What only the host reads: the popup and the options page.
import { Vocabulary } from '../../../shared/text/vocabulary';
import { en } from './en';

export const hostWords = new Vocabulary(en);
export const { t } = hostWords;
