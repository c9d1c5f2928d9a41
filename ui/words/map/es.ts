// Model-made translation.
import type { Words } from './en';

export const es: Words = {
  map: 'Mapa de la historia',
  endingsFound: 'Finales encontrados: {found} de {total}',
  ending: 'Final {number}',
  now: 'Esta vez',
  before: 'Antes',
  never: 'Sin probar',
  rightCode: 'Código correcto',
  wrongCode: 'Código incorrecto',
  noAnswer: 'Sin respuesta',
  playFromHere: 'Seguir desde aquí',
  wholeMap: 'Mapa completo',
  noLayout: 'No se pudo dibujar el mapa, así que se muestran sus decisiones en una lista.',
  goBackTo: 'Volver a…',
  whereTo: '¿Adónde volvemos?',
  untried: 'sin probar: {options}',
  elsewhere: 'A otro sitio',
  cancel: 'Cancelar',
  forget: 'Olvidar el mapa',
  forgetWarning: 'Se olvidarán todos los caminos y finales encontrados.',
  forgotten: 'La próxima vez empieza un mapa nuevo.',
};
