import { quoted, suggestion, UserError } from '../load/problems.js';
import { HATARI, HATARI_HOST_FPU } from './hatari.js';
import { MODEL } from './model.js';
import { QEMU } from './qemu.js';
import { findProgram } from './system.js';
import type { Target, TargetKind, TargetOptions } from './target.js';

export const TARGETS: readonly TargetKind[] = [MODEL, HATARI, HATARI_HOST_FPU, QEMU];

export const DEFAULT_OPTIONS: TargetOptions = { timeout: 3 };

export const isInstalled = ({ needs }: TargetKind): boolean =>
  !needs || findProgram(needs.program) !== undefined;

export const installHint = ({ needs }: TargetKind): string =>
  `${needs?.program} is not on the PATH; on Debian or Ubuntu: apt-get install ${needs?.debianPackage}`;

export function openTarget(name: string, options = DEFAULT_OPTIONS): Target {
  const names = TARGETS.map((kind) => kind.name);
  const kind = TARGETS.find((each) => each.name === name);
  if (!kind)
    throw new UserError(
      `unknown target ${quoted(name)}${suggestion(name, names) || `; choose one of: ${names.join(', ')}`}`,
    );
  if (!isInstalled(kind)) throw new UserError(`target ${name}: ${installHint(kind)}`);
  return kind.open(options);
}
