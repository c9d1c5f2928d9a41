// The content script that runs in the page's own world.
import { startPageWorld } from '../../page-agent/main-world/start';

startPageWorld();
