// Packets of the GDB remote serial protocol.
import { connect, type Socket } from 'node:net';
import { hex } from '../../model/bits.js';
import { causeOf, quoted } from '../load/problems.js';
import { LIMITS } from '../load/text.js';
import type { Casualty } from './target.js';
import { watchSilence } from './watchdog.js';

export class LinkError extends Error {
  constructor(readonly casualty: Casualty) {
    super(casualty.detail);
  }
}

export const broken = (detail: string): LinkError => new LinkError({ kind: 'crash', detail });

const checksum = (text: string): string =>
  hex(
    Buffer.from(text, 'latin1').reduce((sum, byte) => (sum + byte) & 0xff, 0),
    2,
  ).toLowerCase();

const unpack = (text: string): string =>
  text.replace(/(.)\*(.)/gs, (_, repeated: string, count: string) =>
    repeated.repeat(count.charCodeAt(0) - 28),
  );

export class GdbLink {
  private readonly socket: Socket;
  private received = '';
  private failure: LinkError | undefined;
  private wake: (() => void) | undefined;

  /** `address` is HOST:PORT, :PORT, or the path of a Unix socket. */
  constructor(
    address: string,
    private readonly seconds: number,
  ) {
    const [, host, port] = /^\[?([^/]*?)\]?:(\d{1,4}|[0-5]\d{4}|6[0-5]\d{3})$/.exec(address) ?? [];
    this.socket =
      port && Number(port) < 65536
        ? connect({ host: host || '127.0.0.1', port: Number(port), noDelay: true })
        : connect(address);
    this.socket.setEncoding('latin1').on('data', (chunk: string) => {
      this.received += chunk;
      if (this.received.length > LIMITS.lineBytes) this.close(broken('the stub floods'));
      this.wake?.();
    });
    this.socket.on('error', (error) => this.close(broken(causeOf(error))));
    this.socket.on('close', () => this.close(broken('the stub closed the connection')));
  }

  /** Sends a packet and gives the answer. */
  async ask(packet: string): Promise<string> {
    this.socket.write(`$${packet}#${checksum(packet)}`);
    const detail = `no answer to ${quoted(packet.slice(0, 12))} within ${this.seconds} s`;
    const watch = watchSilence(this.seconds, () =>
      this.close(new LinkError({ kind: 'timeout', detail })),
    );
    try {
      for (;;) {
        const answer = this.take();
        // A stub may report a stop of its own accord as it is attached, and print through O packets.
        const aside =
          /^O([0-9a-f]{2})+$/i.test(answer ?? '') ||
          (packet.startsWith('q') && /^[ST][0-9a-f]{2}/.test(answer ?? ''));
        if (answer !== undefined && !aside) return answer;
        if (answer === undefined && this.failure) throw this.failure;
        if (answer === undefined) await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } finally {
      watch.stop();
    }
  }

  async demand(packet: string): Promise<void> {
    const answer = await this.ask(packet);
    if (answer !== 'OK') throw broken(`the stub answered ${quoted(answer)} to ${quoted(packet)}`);
  }

  close(failure = broken('closed')): void {
    this.failure ??= failure;
    this.socket.destroy();
    this.wake?.();
  }

  private take(): string | undefined {
    const match = /\$([^#]*)#([0-9a-fA-F]{2})/.exec(this.received);
    if (!match) return undefined;
    const [whole, body = '', sum = ''] = match;
    this.received = this.received.slice(match.index + whole.length);
    if (sum.toLowerCase() !== checksum(body))
      throw broken(`the packet ${quoted(body)} has a wrong checksum`);
    this.socket.write('+');
    return unpack(body);
  }
}
