import { InputError } from '@stc/core';
import type { Redis } from 'ioredis';
import type { ToRunner, ToWorkers } from '../protocol.js';
import type { Address } from './address.js';
import { connect, reasonOf, refusal } from './connect.js';

const BEAT_MS = 1000;
const REDIS_WAIT_SECONDS = 30;

/** A beat may be late once on a busy machine. */
const BEATS_BEFORE_NOTICE = 2;

export interface LinkOptions {
  /** How long to bear a lost Redis (by default 30) and, for a runner, a lack of workers (300). */
  waitSeconds?: number;
  /** Receives a line when a worker or a run comes or goes, and when Redis does. */
  onNotice?: (text: string) => void;
}

export interface Heartbeat {
  /** Called every second while Redis answers. A failure counts as no answer. */
  beat(): Promise<unknown> | void;
  /** Called every second once Redis has been lost for too long. */
  giveUp(error: Error): void;
}

/** A connection for commands and another for messages, with a watch on both. */
export class Link {
  private timer?: NodeJS.Timeout;

  private constructor(
    readonly address: Address,
    readonly client: Redis,
    private readonly listener: Redis,
    private readonly options: LinkOptions,
  ) {}

  static async open(address: Address, options: LinkOptions): Promise<Link> {
    const { waitSeconds = REDIS_WAIT_SECONDS } = options;
    if (!(waitSeconds >= 1)) {
      throw new InputError(`The wait must be at least 1 second, not ${waitSeconds}.`);
    }
    const client = await connect(address);
    try {
      return new Link(address, client, await connect(address), options);
    } catch (error) {
      client.disconnect();
      throw error;
    }
  }

  get isUp(): boolean {
    return this.client.status === 'ready';
  }

  notice(text: string): void {
    this.options.onNotice?.(text);
  }

  send(channel: string, message: ToRunner | ToWorkers): Promise<number> {
    return this.client.publish(channel, JSON.stringify(message));
  }

  /** Subscribes and starts the heartbeat. If Redis refuses, the link is closed. */
  async start(channel: string, hear: (text: string) => void, heartbeat: Heartbeat): Promise<void> {
    this.listener.on('message', (_, text: string) => hear(text));
    this.watch(heartbeat);
    try {
      await new Promise((resolve, reject) => {
        this.listener.once('close', () => reject(new Error('it closed the connection')));
        this.listener.subscribe(channel).then(resolve, reject);
      });
    } catch (error) {
      this.close();
      throw refusal(error, this.address);
    }
  }

  close(): void {
    clearInterval(this.timer);
    this.client.disconnect();
    this.listener.disconnect();
  }

  /** Time is counted in beats, so that a process which was asleep does not wake up out of patience. */
  private watch({ beat, giveUp }: Heartbeat): void {
    const { waitSeconds = REDIS_WAIT_SECONDS } = this.options;
    const server = `Redis at ${this.address.name}`;
    let missed = 0;
    let waiting = false;
    let fault: string | undefined;

    const probe = async (): Promise<void> => {
      waiting = true;
      try {
        await Promise.all([this.client.ping(), this.listener.ping()]);
        await beat();
        if (missed > BEATS_BEFORE_NOTICE && missed <= waitSeconds)
          this.notice(`${server} is back.`);
        [missed, fault] = [0, undefined];
      } catch (error) {
        fault = reasonOf(error, this.address);
      }
      waiting = false;
    };

    this.timer = setInterval(() => {
      const trouble = `${server} ${fault ? `fails (${fault})` : 'does not answer'}`;
      if (missed >= waitSeconds) giveUp(new Error(`${trouble}. Gave up after ${waitSeconds} s.`));
      else if (missed === BEATS_BEFORE_NOTICE) this.notice(`${trouble}. Trying again.`);
      missed++;
      if (!waiting) void probe();
    }, BEAT_MS);
  }
}
