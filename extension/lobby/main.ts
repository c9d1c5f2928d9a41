import { mount } from '../../ui/host/mount';
import LobbyPage from './LobbyPage.vue';

void mount(LobbyPage);
