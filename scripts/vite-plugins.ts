import { build, defaultClientConditions, type Plugin, type Rolldown } from 'vite';
import type { Course } from '../src/course/course';
import type { courseFiles as CourseFiles } from '../src/course/site/assemble';
import type { makeLab as MakeLab } from '../src/course/site/make-lab';
import { noteLicences } from './licences.ts';

const SANDBOXED_WORKER = /^\0?virtual:(script|trial|course)-worker$/;

/** Each of the sandbox's workers as one string of classic JavaScript: the sandbox can fetch nothing, and runs no modules. */
export function sandboxedWorkers(): Plugin {
  return {
    name: 'sandboxed-workers',
    resolveId: (id) => (SANDBOXED_WORKER.test(id) ? `\0${id}` : undefined),
    async load(id) {
      const name = SANDBOXED_WORKER.exec(id)?.[1];
      if (!name) return undefined;
      const [{ output }] = (await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        plugins: [noteLicences()],
        // Some packages have one build for pages and another for workers.
        resolve: { conditions: ['worker', ...defaultClientConditions] },
        build: {
          write: false,
          lib: { entry: `workers/${name}.worker.ts`, formats: ['iife'], name: 'worker' },
        },
      })) as Rolldown.RolldownOutput[];
      const [{ code, moduleIds }] = output;
      for (const file of moduleIds) if (!/node_modules|\0/.test(file)) this.addWatchFile(file);
      return `export default ${JSON.stringify(`'use strict';${code}`)};`;
    },
  };
}

/** In development, bundles the course whenever the page asks for it, and reloads when a lab changes. */
export function liveCourse(): Plugin {
  return {
    name: 'live-course',
    configureServer(server) {
      let files: Promise<Record<string, { text: string }>> | undefined;
      const bundle = async (): Promise<Record<string, { text: string }>> => {
        const { openCourse } = (await server.ssrLoadModule('/src/cli/open-course.ts')) as {
          openCourse: () => { course: Course };
        };
        const { makeLab } = (await server.ssrLoadModule('/src/course/site/make-lab.ts')) as {
          makeLab: typeof MakeLab;
        };
        const { courseFiles } = (await server.ssrLoadModule('/src/course/site/assemble.ts')) as {
          courseFiles: typeof CourseFiles;
        };
        const { course } = openCourse();
        return courseFiles(
          course.file,
          course.labIds.map((id) => makeLab(course, id)),
        );
      };
      server.watcher.on('change', (file) => {
        if (!/[\\/](labs[\\/]|course\.json$)/.test(file)) return;
        files = undefined;
        server.ws.send({ type: 'full-reload' });
      });
      server.middlewares.use('/course/', (request, response, next) => {
        (files ??= bundle()).then((all) => {
          const content = all[`course${request.url}`]?.text;
          if (content === undefined) return next();
          response.setHeader('Content-Type', 'application/json').end(content);
        }, next);
      });
    },
  };
}

/** KaTeX offers each font in three formats; every browser that runs the course reads the first. */
export function woff2Only(): Plugin {
  return {
    name: 'woff2-only',
    enforce: 'pre',
    transform: (code, id) =>
      id.endsWith('katex.min.css')
        ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, '')
        : undefined,
  };
}
