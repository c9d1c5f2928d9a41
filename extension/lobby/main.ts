import { mount } from '../mount';
import LobbyRules from './LobbyRules.vue';

void mount(LobbyRules);
