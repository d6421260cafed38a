import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A file that ships with the package. */
export const shipped = (...parts: string[]): string => join(ROOT, ...parts);
