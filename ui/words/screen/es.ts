// Model-made translation.
import type { Words } from './en';

export const es: Words = {
  scanToVote: 'Escanea para votar',
  qrCode: 'Código QR para unirse a la fiesta',
  orOpen: 'o abre {site}',
  nobodyYet: 'Aún no ha entrado nadie',
  countHere: 'Aquí: {count}',
  connecting: 'Conectando…',
  hidePanel: 'Ocultar este panel',
  decides: 'Decide {name}',
  voteOnPhones: 'Votad en el teléfono. El anfitrión puede elegir desde el botón de la barra de herramientas.',
  tooManyOptions:
    'Esta elección tiene {count} opciones y los teléfonos muestran {most}. Elige en la pantalla.',
  continue: 'Continuar',
  next: 'Siguiente',
  goBack: 'Volver una página',
  close: 'Cerrar',
  wait: 'Esperar',
  yes: 'Sí',
  no: 'No',
  keep: 'Dejar «{value}»',
  change: 'Cambiarlo',
  leaveBlank: 'Dejarlo en blanco',
  clickAgain: 'Votad en el teléfono. Para elegir esto sin votar, haz clic otra vez.',
  option: 'Opción {number}',
  picture: 'Imagen {number}',
  teach: 'Enseñar esta página',
  teachFirst: 'Haz clic en una de las opciones. No se elegirá.',
  teachSecond: 'Ahora haz clic en otra opción.',
  teachUnlike: 'Esas dos se parecen demasiado poco. Vuelve a hacer clic en una opción.',
  teachFound: 'Opciones encontradas: {count}. ¿Son las correctas?',
  teachNext: 'Enseñar cómo seguir',
  teachText: 'Enseñar el texto',
  teachClickNext:
    'Haz clic en lo que hace avanzar la historia: su botón Siguiente o la zona donde se hace clic.',
  teachClickText: 'Haz clic en el texto de la historia.',
  teachNoted: 'Anotado. ¿Está marcado lo correcto?',
  teachAgain: 'Empezar de nuevo',
  teachUnsaved:
    'No se pudo guardar la regla. Borra fiestas o reglas antiguas en las opciones y vuelve a enseñar la página.',
};
