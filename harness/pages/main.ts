// `npm run pages`
import { UserError } from '../load/problems.js';
import { writeOutput } from '../report/output.js';
import { PAGES } from './pages.js';

for (const [file, text] of PAGES) {
  try {
    writeOutput(file, text());
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.error(error.lines.join('\n'));
    process.exitCode = 2;
  }
}
