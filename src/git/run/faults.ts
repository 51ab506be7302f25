interface Known {
  /** How Git, ssh or curl says it, in English. */
  sign: RegExp;
  /** `$1` stands for what the sign captured. */
  remedy?: string;
}

const MAY_NOT_PROMPT = 'a hook or script may not prompt';

/** The common causes of Git's failures. One cause leads to several messages, so the first match counts. */
const FAULTS = {
  'foreign-owner': {
    sign: /git config --global --add safe\.directory (.+)/,
    remedy: 'if you trust its owner, run `git config --global --add safe.directory $1`',
  },
  'locked-key': {
    sign: /Permission denied \(.*(publickey|password|keyboard-interactive)/,
    remedy: `${MAY_NOT_PROMPT} for a passphrase, so load your key with \`ssh-add\``,
  },
  'changed-host': {
    sign: /REMOTE HOST IDENTIFICATION HAS CHANGED/,
    remedy: "the server's key has changed, so ask its owner why before you trust the new one",
  },
  'unknown-host': {
    sign: /Host key verification failed/,
    remedy: `${MAY_NOT_PROMPT} about a new host, so connect to it once with \`ssh\``,
  },
  'no-password': {
    sign: /could not read (Username|Password)|unable to get password/,
    remedy: `${MAY_NOT_PROMPT} for a password, so set up a credential helper (\`git help credentials\`)`,
  },
  refused: {
    sign: /Authentication failed|(error:|HTTP) 40[13]\b/,
    remedy: 'renew your password or token, and check that it may read this repository',
  },
  'no-repository': {
    sign: /(error:|HTTP) 404\b|repository (.* )?not found|does not appear to be a git repository/i,
    remedy: 'check the address with `git remote -v`, and that your account may read it',
  },
  'no-object': { sign: /not our ref|request for unadvertised object|want \w+ not valid/ },
  certificate: {
    sign: /certificate (problem|verif)|SSL: no alternative certificate/i,
    remedy: "if you trust the server's authority, name its certificate in `http.sslCAInfo`",
  },
  'disk-full': { sign: /No space left on device|Disk quota exceeded/, remedy: 'free some space' },
  'read-only': {
    sign: /Read-only file system|insufficient permission|unable to create .*: Permission denied/i,
    remedy: 'check that you may write to the Git directory',
  },
  'stale-lock': {
    sign: /Unable to create '(.+\.lock)': File exists/,
    remedy: 'if no other Git is running, remove that file',
  },
  unreachable: {
    sign: /resolve (host|proxy)|(failed to|couldn't|unable to) connect|connection refused|timed out|is unreachable|No route to host/i,
    remedy: 'check your connection',
  },
  interrupted: {
    sign: /(error:|HTTP) (408|429|5\d\d)\b|connection (reset|closed)|empty reply|early EOF|unexpected disconnect|hung up|RPC failed|(recv|send) failure|TLS (connect|recv|handshake)|gnutls_|SSL_(connect|read)/i,
    remedy: 'try again',
  },
} satisfies Record<string, Known>;

export type Fault = keyof typeof FAULTS | 'silent';

export interface Diagnosis {
  fault?: Fault;
  remedy?: string;
}

export function diagnose(stderr: string): Diagnosis {
  for (const [fault, { sign, remedy }] of Object.entries<Known>(FAULTS)) {
    const match = sign.exec(stderr);
    if (match) {
      return { fault: fault as Fault, remedy: remedy?.replace('$1', () => match[1] ?? '') };
    }
  }
  return {};
}

/** Whether someone at a terminal could get past it by answering a question. */
export function needsPrompt(fault: Fault | undefined): boolean {
  return fault === 'locked-key' || fault === 'unknown-host' || fault === 'no-password';
}
