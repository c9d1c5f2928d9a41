import { mount } from '../../host-ui/mount';
import LobbyPage from './LobbyPage.vue';

void mount(LobbyPage);
