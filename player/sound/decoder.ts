/** Decodes one sound track of a video file. This module is large, and is loaded only for a film that needs it. */
import {
  AudioSampleSink,
  CustomSource,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  WEBM,
  type AudioSample,
} from 'mediabunny';
import type { Readable } from '../../stories/container/bytes';
import { downmix } from './downmix';
import type { Decoder, Piece } from './decoded-audio';

/** Packets are joined into pieces about this long, each of which costs an audio node. */
const PIECE_SECONDS = 0.2;

interface Packet {
  seconds: number;
  sampleRate: number;
  sides: [Float32Array<ArrayBuffer>, Float32Array<ArrayBuffer>];
}

function stereo(sample: AudioSample): Packet {
  const channels = Array.from({ length: sample.numberOfChannels }, (_, planeIndex) => {
    const plane = new Float32Array(sample.numberOfFrames);
    sample.copyTo(plane, { planeIndex, format: 'f32-planar' });
    return plane;
  });
  const { timestamp: seconds, sampleRate } = sample;
  sample.close();
  return { seconds, sampleRate, sides: [downmix(channels, 0), downmix(channels, 1)] };
}

function joined(first: Packet, packets: Packet[], length: number): Piece {
  const buffer = new AudioBuffer({ length, numberOfChannels: 2, sampleRate: first.sampleRate });
  let at = 0;
  for (const { sides } of packets) {
    sides.forEach((samples, side) => buffer.copyToChannel(samples, side, at));
    at += sides[0].length;
  }
  return { startMs: first.seconds * 1000, endMs: (first.seconds + buffer.duration) * 1000, buffer };
}

async function* pieces(sink: AudioSampleSink, fromMs: number): AsyncGenerator<Piece, void> {
  let packets: Packet[] = [];
  let length = 0;
  for await (const sample of sink.samples(fromMs / 1000)) {
    const packet = stereo(sample);
    const [first] = packets;
    const seconds = length / packet.sampleRate;
    const followsOn =
      first?.sampleRate === packet.sampleRate && Math.abs(first.seconds + seconds - packet.seconds) < 0.001;
    if (first && (!followsOn || seconds >= PIECE_SECONDS)) {
      yield joined(first, packets, length);
      [packets, length] = [[], 0];
    }
    packets.push(packet);
    length += packet.sides[0].length;
  }
  if (packets[0]) yield joined(packets[0], packets, length);
}

export async function openDecoder(file: Readable, trackId: number): Promise<Decoder> {
  const source = new CustomSource({
    getSize: () => file.size,
    read: (start, end) => file.read(start, end),
    prefetchProfile: 'fileSystem',
    // A read ahead that fails is made again when its bytes are needed, and is reported then.
    handleUnhandledError: () => {},
  });
  const input = new Input({ source, formats: [MATROSKA, WEBM, MP4, QTFF] });
  const track = (await input.getAudioTracks()).find(({ id }) => id === trackId);
  if (!track) throw new Error(`The file has no sound track ${trackId}.`);
  if (/^e?ac3$/.test((await track.getCodec()) ?? ''))
    (await import(/* webpackChunkName: "ac3" */ '@mediabunny/ac3')).registerAc3Decoder();
  const sink = new AudioSampleSink(track);
  return {
    sampleRate: await track.getSampleRate(),
    pieces: (fromMs) => pieces(sink, fromMs),
    close: () => input.dispose(),
  };
}
