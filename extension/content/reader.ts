// The general reader's script, which a story's page loads when no adapter knows it.
import * as reader from '../../page-agent/general';
import { partyWords } from '../../ui/words/party';
import { once } from './once';
import { loadWords } from './words';

// This bundle has its own copy of the word sets, so it loads the translations for itself.
once('load-reader', () => () => loadWords(partyWords).then(() => reader));
