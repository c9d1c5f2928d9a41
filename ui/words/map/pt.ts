// Model-made translation.
import type { Words } from './en';

export const pt: Words = {
  map: 'Mapa da história',
  endingsFound: 'Finais encontrados: {found} de {total}',
  ending: 'Final {number}',
  now: 'Desta vez',
  before: 'Antes',
  never: 'Por tentar',
  rightCode: 'Código certo',
  wrongCode: 'Código errado',
  noAnswer: 'Sem resposta',
  playFromHere: 'Continuar daqui',
  wholeMap: 'Mapa inteiro',
  noLayout: 'Não foi possível desenhar o mapa, por isso as escolhas aparecem numa lista.',
  goBackTo: 'Voltar a…',
  whereTo: 'Para onde voltamos?',
  untried: 'por tentar: {options}',
  elsewhere: 'Para outro lugar',
  cancel: 'Cancelar',
  forget: 'Esquecer o mapa',
  forgetWarning: 'Todos os caminhos e finais encontrados serão esquecidos.',
  forgotten: 'A próxima vez começa um mapa novo.',
};
