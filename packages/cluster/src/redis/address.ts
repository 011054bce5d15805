import { InputError } from '@stc/core';

export interface Address {
  /** Host and port: the only parts of the URL that a message may show. */
  readonly name: string;
  readonly host: string;
  readonly port: number;
  readonly db: number;
  readonly secure: boolean;
  readonly username?: string;
  readonly password?: string;
}

/** No error quotes the text, since a password may stand anywhere in a mistyped URL. */
export function parseAddress(text: string): Address {
  if (!/^\s*rediss?:\/\//i.test(text)) {
    throw new InputError(
      'The Redis URL must start with redis:// or rediss://, as in redis://localhost:6379.',
    );
  }
  try {
    return readUrl(text);
  } catch {
    throw new InputError(
      'The Redis URL must have the form redis://[[USER]:PASSWORD@]HOST[:PORT][/DATABASE]. In a password, write %23 for #, %25 for %, %2F for / and %3F for ?.',
    );
  }
}

function readUrl(text: string): Address {
  const url = new URL(text);
  if (!url.hostname || url.search || url.hash || !/^(\/\d*)?$/.test(url.pathname)) {
    throw new SyntaxError();
  }
  const port = Number(url.port || 6379);
  // As for redis-cli, a lone word before the @ is a password.
  const hasColon = /\/\/.*:.*@/.test(text);
  const [username, password] = hasColon ? [url.username, url.password] : ['', url.username];
  return {
    name: `${url.hostname}:${port}`,
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port,
    db: Number(url.pathname.slice(1)),
    secure: url.protocol === 'rediss:',
    username: decodeURIComponent(username) || undefined,
    password: decodeURIComponent(password) || process.env.STC_REDIS_PASSWORD || undefined,
  };
}
