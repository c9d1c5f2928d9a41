// Remakes the clips that keep a phone awake: ten seconds of black, with a silent sound track.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../bootstrap/dependencies.mjs';

const SOURCES = '-f lavfi -i color=black:size=32x32:rate=1 -f lavfi -i anullsrc=r=8000:cl=mono -t 10';
const CODECS = {
  mp4: '-c:v libx264 -profile:v baseline -pix_fmt yuv420p -c:a aac -movflags +faststart',
  webm: '-c:v libvpx -c:a libopus -frame_duration 120',
};

for (const [extension, codecs] of Object.entries(CODECS)) {
  const args = `-y -loglevel error ${SOURCES} ${codecs} -map_metadata -1 -fflags +bitexact`.split(' ');
  execFileSync('ffmpeg', [...args, join(ROOT, `ui/awake/silence.${extension}`)], {
    stdio: 'inherit',
  });
}
