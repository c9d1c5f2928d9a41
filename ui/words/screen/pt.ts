// Model-made translation.
import type { Words } from './en';

export const pt: Words = {
  scanToVote: 'Escaneie para votar',
  qrCode: 'QR code para entrar na festa',
  orOpen: 'ou abra {site}',
  nobodyYet: 'Ninguém entrou ainda',
  countHere: 'Aqui: {count}',
  connecting: 'Conectando…',
  hidePanel: 'Ocultar este painel',
  decides: '{name} decide',
  voteOnPhones: 'Votem pelo celular. O anfitrião pode escolher pelo botão da barra de ferramentas.',
  tooManyOptions: 'Esta escolha tem {count} opções, e os celulares mostram {most}. Escolha na tela.',
  continue: 'Continuar',
  option: 'Opção {number}',
  picture: 'Imagem {number}',
  teach: 'Ensinar esta página',
  teachFirst: 'Clique em uma das opções. Ela não será escolhida.',
  teachSecond: 'Agora clique em outra opção.',
  teachUnlike: 'Essas duas têm pouco em comum. Clique de novo em uma opção.',
  teachFound: '{count} opções encontradas. São as certas?',
  teachAgain: 'Recomeçar',
  teachUnsaved:
    'Não foi possível salvar a regra. Apague festas ou regras antigas nas opções e ensine a página de novo.',
};
