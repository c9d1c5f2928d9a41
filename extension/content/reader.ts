// The general reader's script, which a story's page loads when no adapter knows it.
import * as reader from '../../page-agent/general';
import { partyWords } from '../../ui/words/party';
import { once } from './once';
import { loadWords } from './words';

// This script has a copy of the words of its own.
once('load-reader', () => () => loadWords(partyWords).then(() => reader));
