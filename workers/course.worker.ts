// Makes the labs of the builder's draft. That runs their code, so it is done in the sandbox.
import { InputError, messageOf } from '../src/common/input-error';
import { Course } from '../src/course/course';
import type { CourseFile } from '../src/course/course-schema';
import type { Fault } from '../src/course/schema-fault';
import { folderOf, type Kit } from '../src/course/site/kit';
import { makeLab, type MadeLab } from '../src/course/site/make-lab';
import { serve } from './serve';

let kit: Kit;

const courseWorker = {
  open(given: Kit): void {
    kit = given;
  },

  /** A fault that lies in the lab's own files has an empty path. */
  make(file: CourseFile, dataNames: Kit['dataNames'], id: string): { lab: MadeLab } | { fault: Fault } {
    let refused: Fault | undefined;
    const refuse = (fault: Fault): never => {
      refused = fault;
      throw new InputError(fault.cause);
    };
    const folder = folderOf(kit, (path) => {
      if (dataNames[path].length > 0) return dataNames[path];
      throw new InputError(
        `${path.replace(/.*\/(?=.)/, '')} is not here. Give the files again, or open the zip of the course’s files.`,
      );
    });
    try {
      return { lab: makeLab(new Course({ file, refuse }, folder), id) };
    } catch (error) {
      return { fault: refused ?? { path: [], cause: messageOf(error) } };
    }
  },
};

export type CourseWorker = typeof courseWorker;
serve(courseWorker);
