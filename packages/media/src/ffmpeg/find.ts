// The system's ffmpeg. The builds on npm are old, under the GPL, or hold a whole file in memory.
import { run, type Exit } from './run.ts';

/** The two programs, as they are started. */
export interface Ffmpeg {
  ffmpeg: string;
  ffprobe: string;
}

/** There is an ffmpeg, but it cannot make listening copies. The message ends with the remedy. */
export class IncompleteFfmpegError extends Error {
  override name = 'IncompleteFfmpegError';

  constructor(cause: string) {
    super(`${cause} ${howToGetFfmpeg()}`);
  }
}

/** One sentence. */
export function howToGetFfmpeg(platform: NodeJS.Platform = process.platform): string {
  switch (platform) {
    case 'darwin':
      return 'Install ffmpeg with `brew install ffmpeg` (Homebrew is at https://brew.sh).';
    case 'win32':
      return 'Install ffmpeg with `winget install Gyan.FFmpeg`, then open a new terminal.';
    case 'linux':
      return 'Install ffmpeg with `sudo apt install ffmpeg` on Debian or Ubuntu, or see https://ffmpeg.org/download.html.';
    default:
      return 'Install ffmpeg from https://ffmpeg.org/download.html.';
  }
}

async function runIfInstalled(program: string, args: string[]): Promise<Exit | undefined> {
  try {
    return await run(program, args);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new IncompleteFfmpegError(
      `The ${program} on this machine does not start (${(error as Error).message}).`,
    );
  }
}

/** Returns undefined if there is none on the PATH. Throws an `IncompleteFfmpegError` for one that will not do. */
export async function findFfmpeg(): Promise<Ffmpeg | undefined> {
  const encoders = await runIfInstalled('ffmpeg', ['-encoders']);
  if (!encoders) return undefined;
  if (!encoders.succeeded) throw new IncompleteFfmpegError('The ffmpeg on this machine does not start.');
  if (!encoders.output.includes(' libmp3lame ')) {
    throw new IncompleteFfmpegError(
      'The ffmpeg on this machine was built without the MP3 encoder, libmp3lame.',
    );
  }
  if (!(await runIfInstalled('ffprobe', ['-version']))?.succeeded) {
    throw new IncompleteFfmpegError(
      'This machine has ffmpeg, but not ffprobe, which comes with a full install.',
    );
  }
  return { ffmpeg: 'ffmpeg', ffprobe: 'ffprobe' };
}
