import type { Words } from './en';

export const es: Words = {
  controls: 'Controles de la fiesta',
  elsewhere: 'Esta fiesta está en otra pestaña.',
  moveHere: 'Traerla aquí',
  dismiss: 'Vale',
  ended: 'La fiesta ha terminado.',
  startAnother: 'Empezar otra',
  keptHere:
    'Solo se guardan en este navegador. Safari las borra tras siete días sin visitas, así que exporta las que quieras conservar.',
  noWorker:
    'La fiesta no pudo empezar. O {site} no responde, o la política de seguridad de esta página prohíbe los workers. Recarga para intentarlo de nuevo.',
  unreachable:
    '{site} no responde. Reintentando. Comprueba la conexión de este ordenador y que Show of Hands sigue en marcha allí.',
  storageBlocked:
    'Este navegador no deja que la página guarde nada. La fiesta sigue, pero al recargar tendrá un código nuevo y sus resultados no se conservan. Expórtalos en Fiestas anteriores antes de salir.',
  storageFailing:
    'Este navegador no está guardando la fiesta ahora mismo. Reintentando. La fiesta sigue, pero no recargues hasta que desaparezca este aviso.',
  storageFull:
    'El almacenamiento está lleno. La fiesta sigue, pero al recargar puede perder el código, los invitados y los votos, y sus resultados no se conservan. Expórtalos, o borra otros, en Fiestas anteriores.',
};
