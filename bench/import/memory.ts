// Imports as many days as the argument says, and prints the samples read and the peak resident memory.
import { existsSync, readFileSync } from 'node:fs';
import { dayOfText, readDays } from './day';

const STATUS = '/proc/self/status';

const samples = await readDays((await dayOfText()).files, Number(process.argv[2]));
// On Linux, maxRSS starts from the size of the parent process, which would hide a small import.
const kilobytes = existsSync(STATUS)
  ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1])
  : process.resourceUsage().maxRSS;
console.log(JSON.stringify({ samples, bytes: 1024 * kilobytes }));
