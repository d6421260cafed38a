import { runReference } from '../compare/reference.js';
import type { TargetKind } from './target.js';

export const MODEL: TargetKind = {
  name: 'model',
  summary: 'the reference model itself',
  open: () => ({
    name: 'model',
    version: 'built in',
    run: (cases) =>
      Promise.resolve(
        cases.map(({ vector }) => ({
          kind: 'observed',
          hidden: new Set(),
          ...runReference(vector),
        })),
      ),
  }),
};
