// The general reader's script, which a story's page loads when no adapter knows it.
import * as reader from '../../page-agent/general';
import { partyWords } from '../../ui/words/party';
import { screenWords } from '../../ui/words/screen';
import { once } from './once';
import { loadWords } from './words';

// This bundle has its own copy of the word sets, so it loads the translations for itself.
once('load-reader', () => () => loadWords({ party: partyWords, screen: screenWords }).then(() => reader));
