import { exec } from '@actions/exec';
import { messageOf, VaultError } from '../../errors.ts';
import type { Log } from '../../reporting.ts';

export interface GitOptions {
  input?: Uint8Array | string;
  env?: Record<string, string>;
}

export interface GitResult {
  status: number;
  stdout: Buffer;
  stderr: string;
}

export interface Identity {
  name: string;
  email: string;
  /** The GitHub account of the person behind a workflow's commit. */
  startedBy?: string;
}

/** git's error output, shortened, and without any password that a remote's URL holds. */
export function gitMessage({ stderr }: GitResult): string {
  return stderr
    .replace(/\/\/[^/@\s]+@/g, '//')
    .replace(/^hint:.*/gm, '')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, 500);
}

/** The git program, in one working copy. Arguments never pass through a shell. */
export class Git {
  readonly root: string;
  private readonly log: Log | undefined;
  private readonly env: Record<string, string>;

  constructor(root: string, log?: Log, env: Record<string, string> = {}) {
    this.root = root;
    this.log = log;
    this.env = env;
  }

  /** The working copy that holds `folder`, if there is one. */
  static async around(folder: string, log: Log): Promise<Git | undefined> {
    const root = await new Git(folder, log).optional(['rev-parse', '--show-toplevel']);
    return root === undefined ? undefined : new Git(root, log);
  }

  /** The same working copy, using `token` for GitHub. It goes by the environment, so no process list shows it. */
  authenticated(serverUrl: string, token: string): Git {
    const key = `http.${serverUrl}/.extraheader`;
    const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
    const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
    // The empty value drops the header that actions/checkout leaves: GitHub refuses two.
    const settings = ['', header].flatMap((value, index): [string, string][] => [
      [`GIT_CONFIG_KEY_${first + index}`, key],
      [`GIT_CONFIG_VALUE_${first + index}`, value],
    ]);
    return new Git(this.root, this.log, {
      ...this.env,
      ...Object.fromEntries(settings),
      GIT_CONFIG_COUNT: String(first + 2),
    });
  }

  /** Runs git. An exit status other than 0 is returned, not thrown. */
  async attempt(args: string[], { input, env }: GitOptions = {}): Promise<GitResult> {
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    const started = Date.now();
    const status = await exec('git', args, {
      cwd: this.root,
      env: {
        ...(process.env as Record<string, string>),
        LC_ALL: 'C',
        GIT_LITERAL_PATHSPECS: '1',
        ...this.env,
        ...env,
      },
      input: input === undefined ? undefined : Buffer.from(input),
      silent: true,
      ignoreReturnCode: true,
      listeners: { stdout: (chunk) => stdout.push(chunk), stderr: (chunk) => stderr.push(chunk) },
    }).catch((error: unknown) => {
      throw new VaultError(
        `git could not be started (${messageOf(error).slice(0, 80)}). Install git, and check the folder ${this.root}.`,
      );
    });
    // The token is in the environment, never among the arguments.
    this.log?.debug(`git ${args.join(' ')}: exit ${status} after ${Date.now() - started} ms`);
    return { status, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() };
  }

  async bytes(args: string[], options?: GitOptions): Promise<Buffer> {
    const result = await this.attempt(args, options);
    if (result.status !== 0) throw new VaultError(`git ${args[0] ?? ''} failed: ${gitMessage(result)}`);
    return result.stdout;
  }

  async text(args: string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString().trimEnd();
  }

  /** The output of a command that is run with -z. */
  async entries(args: string[]): Promise<string[]> {
    return (await this.bytes(args)).toString().split('\0').filter(Boolean);
  }

  /** Returns undefined if git exits non-zero. */
  async optional(args: string[], options?: GitOptions): Promise<string | undefined> {
    const { status, stdout } = await this.attempt(args, options);
    return status === 0 ? stdout.toString().trimEnd() : undefined;
  }

  resolve(revision: string): Promise<string | undefined> {
    return this.optional(['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`]);
  }

  currentBranch(): Promise<string | undefined> {
    return this.optional(['symbolic-ref', '--quiet', 'HEAD']).then((ref) => ref?.replace('refs/heads/', ''));
  }

  async isAncestor(older: string, newer: string): Promise<boolean> {
    return (
      older === newer || (await this.optional(['merge-base', '--is-ancestor', older, newer])) !== undefined
    );
  }

  /** The person whom git is set up to commit as. It is never guessed from the machine's name. */
  async identity(): Promise<Identity> {
    const ident = await this.optional(['-c', 'user.useConfigOnly=true', 'var', 'GIT_AUTHOR_IDENT']);
    const [, name, email] = /^(.+) <(.+)>/.exec(ident ?? '') ?? [];
    if (name && email) return { name, email };
    throw new VaultError(
      'git does not know who you are. Run `git config --global user.name "Your Name"` and `git config --global user.email you@example.com`.',
    );
  }
}
