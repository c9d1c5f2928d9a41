// The overlay's drawing. A player's page loads it when there is something to show. It also runs alone, on a tab
// where the host asks a question but whose page is not to be read.
import { partyWords } from '../../../ui/words/party';
import { once } from '../once';
import { loadWords } from '../words';
import { type MakeView, frameOverlay } from './receiver';
import { OverlayView } from './view';

once<MakeView>('make-overlay', () => async () => new OverlayView(await loadWords(partyWords)));
frameOverlay();
