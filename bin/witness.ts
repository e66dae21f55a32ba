#!/usr/bin/env node
import { COMMANDS } from '../commands/index.js';
import { main } from '../src/cli/main.js';

await main({ commands: COMMANDS, workerFile: new URL('worker.js', import.meta.url).href });
