// The last step of `npm run build`: the installed command starts sooner without parsing the rules' YAML.
import { writeOutput } from '../report/output.js';
import { PRECOMPILED, readCatalogue } from './catalogue.js';

writeOutput(PRECOMPILED, JSON.stringify([...readCatalogue()]));
