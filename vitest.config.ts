import { defineConfig } from 'vitest/config';

// Tests start emulators and other processes, so the limit is there only to end a hang.
export default defineConfig({ test: { testTimeout: 300_000, hookTimeout: 300_000 } });
