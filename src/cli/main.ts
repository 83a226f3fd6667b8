#!/usr/bin/env node
import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { errorText } from './error-text';
import type { CheckOptions } from './job';
import type { RunOptions } from './run-options';
import { supervise } from './supervise';

// Each command imports its own code when it is called, which keeps the start quick.
const program = new Command('turbulence-lab')
  .description('A graduate turbulence course that runs in a browser tab.')
  .version(version);

const courseOption = (): Option =>
  new Option('--course <file>', 'the course; by default ./course.json, or else the built-in one');
const timeoutOption = (): Option =>
  new Option(
    '--timeout <seconds>',
    'stop a script that reports no progress, or the reading of files, after this long',
  ).default('60', '60');
const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

program
  .command('serve')
  .description('serve the course on this computer')
  .option('--port <number>', 'the port, 4180 by default; 0 takes any free one')
  .addOption(courseOption())
  .action(async (options: { port?: string; course?: string }) => {
    const { serveSite } = await import('./serve');
    console.log(`The course is at ${await serveSite(options)}\nPress Ctrl+C to stop.`);
  });

program
  .command('build')
  .description('write the course as a static site')
  .requiredOption('--out <folder>', 'where to write it')
  .option('--scorm', 'also write it there as a SCORM 1.2 package, for a learning platform')
  .addOption(courseOption())
  .action(async (options: { out: string; course?: string; scorm?: boolean }) => {
    const { buildCommand } = await import('./build-command');
    process.stdout.write(await buildCommand(options));
  });

program
  .command('list')
  .description('list the labs')
  .option('--json', 'as JSON, with their parameters, presets and data roles')
  .addOption(courseOption())
  .action(async (options: { course?: string; json?: boolean }) => {
    const { listCommand } = await import('./list-command');
    process.stdout.write(listCommand(options));
  });

program
  .command('run <lab>')
  .description('run a lab and print its results')
  .option('--preset <name>', 'start from a named case')
  .option('--set <name=value>', 'set a parameter; may repeat', repeated)
  .option('--data <role=file>', 'use a file or a folder of your own; may repeat', repeated)
  .option('--import <role.option=value>', 'say how to read those files; may repeat', repeated)
  .option('--script <file>', "run this script in place of the lab's own, with all your rights")
  .option('--json', 'print JSON')
  .option('--out <folder>', 'also write the results there, as JSON and CSV')
  .option('--notebook <file>', 'also write the lab and this run as a Jupyter notebook')
  .option('--student <id>', 'with --notebook, your student ID, so that it can be handed in')
  .option('--name <name>', 'with --student, your name')
  .addOption(timeoutOption())
  .addOption(courseOption())
  .action((lab: string, options: RunOptions) => supervise({ command: 'run', lab, options }));

program
  .command('key')
  .description("write the course's worked answers and rubrics, for the marking page")
  .requiredOption('--out <file>', 'where to write them, as JSON')
  .addOption(courseOption())
  .action(async (options: { out: string; course?: string }) => {
    const { keyCommand } = await import('./key-command');
    process.stdout.write(keyCommand(options));
  });

program
  .command('new-lab <id>')
  .description('write a small working lab under labs/, and add it to the course')
  .option('--course <file>', 'the course, which is started if there is none; by default ./course.json')
  .action(async (id: string, options: { course?: string }) => {
    const { newLabCommand } = await import('./new-lab-command');
    process.stdout.write(newLabCommand(id, options));
  });

program
  .command('check [labs...]')
  .description('test the course, or these labs: every solution must pass its checks, and no starter')
  .option('--script <file>', 'check the tasks of this script for one lab, running it with all your rights')
  .option('--notebook <file>', 'show the verdicts that this notebook of one lab will get; no Python is run')
  .option('--json', 'with --script or --notebook, print JSON')
  .addOption(timeoutOption())
  .addOption(courseOption())
  .action((labs: string[], options: CheckOptions) => supervise({ command: 'check', labs, options }));

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', () => process.exit(0));

try {
  await program.parseAsync();
} catch (error) {
  console.error(errorText(error));
  process.exitCode = 1;
}
