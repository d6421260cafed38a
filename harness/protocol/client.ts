// A target behind the JSON Lines protocol.
import pLimit from 'p-limit';
import { entry } from '../../model/bits.js';
import { vectorAt } from '../load/memory-map.js';
import { UserError } from '../load/problems.js';
import type { Command } from '../targets/system.js';
import {
  type Capabilities,
  type Case,
  NO_CAPABILITIES,
  type Observation,
  type Target,
  type TargetOptions,
} from '../targets/target.js';
import { STARTUP_SECONDS } from '../targets/watchdog.js';
import {
  type Ending,
  type Hello,
  imageFromJson,
  PROTOCOL,
  registersFromJson,
  setupOf,
} from './messages.js';
import { parseMessage, ProtocolError } from './parse.js';
import { Peer } from './peer.js';

const REQUIRED = ['pc', 'sr', 'ssp'] as const;
/** Cases sent ahead of their answers. */
const WINDOW = 64;
const MAX_TIMEOUTS = 10;

async function greet(name: string, peer: Peer, seconds: number): Promise<Hello> {
  peer.send({ type: 'hello', protocol: PROTOCOL });
  const line = await peer.next(seconds);
  try {
    if (typeof line !== 'string')
      throw new ProtocolError(
        line.detail + (line.kind === 'timeout' ? '; flush standard output after each line' : ''),
      );
    const hello = parseMessage(line, 'hello');
    const missing = REQUIRED.filter((register) => !hello.registers.includes(register));
    if (missing.length > 0 && !hello.capabilities?.ports?.length)
      throw new ProtocolError(`its registers lack ${missing.join(', ')}`);
    return hello;
  } catch (error) {
    peer.end();
    throw error instanceof ProtocolError
      ? new UserError(`target ${name} would not start: ${error.message}`)
      : error;
  }
}

export function capabilitiesOf({
  registers,
  capabilities: { busErrors, ...declared } = {},
}: Hello): Capabilities {
  return { ...NO_CAPABILITIES, ...declared, registers, busErrors: busErrors ? 'anywhere' : [] };
}

export function observationOf(
  { vector }: Case,
  ending: Ending,
  { registers: names, busTrace, frames }: Capabilities,
): Observation {
  const { state = 'running', exception, cycles, outputs } = ending;
  const missing =
    state === 'halted' || vector.port
      ? []
      : names.filter((name) => ending.registers[name] === undefined);
  if (missing.length > 0)
    throw new ProtocolError(`the result lacks ${missing.join(', ')}, which the handshake declared`);
  if ((vector.port ?? vector.timing) && !outputs)
    throw new ProtocolError('the result lacks "outputs", which the case asked for');
  if (busTrace && !cycles && !vector.port)
    throw new ProtocolError('the result lacks "cycles", though the handshake declared busTrace');
  if (frames && exception !== undefined)
    throw new ProtocolError('"exception" is for a target that declares "frames": false');
  const registers = registersFromJson(
    Object.fromEntries(
      names.flatMap((name) => (name in ending.registers ? [[name, ending.registers[name]]] : [])),
    ),
  );
  return {
    kind: 'observed',
    state,
    registers,
    hidden: new Set(),
    frameless: !frames,
    handler: state === 'halted' ? undefined : frames ? vectorAt(registers.pc ?? 0) : exception,
    memory: imageFromJson(ending.memory, vector.memory),
    outputs:
      outputs &&
      Object.fromEntries(Object.entries(outputs).map(([name, wave]) => [name, wave.map(String)])),
    cycles: busTrace
      ? cycles?.map((cycle) => ({ ...cycle, data: cycle.data.toUpperCase() }))
      : undefined,
  };
}

class Client {
  private nextId = 0;
  private timeouts = 0;

  constructor(
    private readonly restart: () => Promise<Peer>,
    private readonly capabilities: Capabilities,
    private readonly seconds: number,
    public peer: Peer | undefined,
  ) {}

  /** A failure in a pipeline may be any case's, so from there they go one at a time until it recurs. */
  async run(cases: readonly Case[]): Promise<Observation[]> {
    const observations: Observation[] = [];
    for (let window = WINDOW; observations.length < cases.length;) {
      const rest = cases.slice(
        observations.length,
        observations.length + (window === 1 ? WINDOW : Infinity),
      );
      const answers = await this.exchange(rest, window);
      const failed = this.peer === undefined;
      observations.push(
        ...(failed && window > 1 && rest.length > 1 ? answers.slice(0, -1) : answers),
      );
      window = failed && window > 1 ? 1 : WINDOW;
    }
    return observations;
  }

  /** Ends with the first failure. */
  private async exchange(cases: readonly Case[], window: number): Promise<Observation[]> {
    const peer = (this.peer ??= await this.restart());
    const first = this.nextId;
    const answers: Observation[] = [];
    while (answers.length < cases.length) {
      for (; this.nextId - first < Math.min(cases.length, answers.length + window); this.nextId++) {
        peer.send({
          type: 'case',
          id: this.nextId,
          ...setupOf(entry(cases, this.nextId - first).vector, this.capabilities.registers),
        });
      }
      const answer = await this.receive(peer, entry(cases, answers.length), first + answers.length);
      answers.push(answer);
      this.timeouts = answer.kind === 'timeout' ? this.timeouts + 1 : 0;
      if (answer.kind === 'observed' || answer.kind === 'skipped') continue;
      peer.end();
      this.peer = undefined;
      if (this.timeouts >= MAX_TIMEOUTS)
        throw new UserError(`the target has hung ${MAX_TIMEOUTS} times in a row; giving up`);
      break;
    }
    return answers;
  }

  private async receive(peer: Peer, each: Case, id: number): Promise<Observation> {
    const line = await peer.next(this.seconds);
    if (typeof line !== 'string') return line;
    try {
      const message = parseMessage(line, 'result', 'skip');
      if (message.id !== id)
        throw new ProtocolError(
          `it answered case ${message.id} when ${id} was due; answer each once, in order`,
        );
      return 'reason' in message
        ? { kind: 'skipped', reason: `the target says: ${message.reason.slice(0, 200)}` }
        : observationOf(each, message, this.capabilities);
    } catch (error) {
      if (error instanceof ProtocolError)
        return { kind: 'crash', detail: `protocol: ${error.message}` };
      throw error;
    }
  }
}

export async function execTarget(
  name: string,
  command: Command,
  { timeout }: TargetOptions,
): Promise<Target> {
  const launch = async (): Promise<[Peer, Hello]> => {
    const peer = new Peer(command);
    return [
      peer,
      await greet(name, peer, Math.max(timeout, Math.min(10 * timeout, STARTUP_SECONDS))),
    ];
  };
  const [peer, hello] = await launch();
  const capabilities = capabilitiesOf(hello);
  const client = new Client(async () => (await launch())[0], capabilities, timeout, peer);
  const inTurn = pLimit(1);
  return {
    name,
    capabilities,
    version:
      [hello.name === name ? '' : hello.name, hello.version]
        .filter(Boolean)
        .join(' ')
        .slice(0, 80) || 'unknown version',
    run: (cases) => inTurn(() => client.run(cases)),
    close() {
      inTurn.clearQueue();
      client.peer?.end();
    },
  };
}
