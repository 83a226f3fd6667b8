import type { CourseWorker } from '../../../../workers/course.worker';
import type { CourseFile } from '../../../course/course-schema';
import type { Kit } from '../../../course/site/kit';
import { Frame } from './frame';
import { WatchedWorker } from './watched-worker';

export type Making = ReturnType<CourseWorker['make']>;

/** Makes a site's labs for other courses, in the sandbox. A lab is made again only when what it depends on has changed. */
export class LabMaker {
  private worker?: WatchedWorker<CourseWorker>;
  private readonly made = new Map<string, { basis: string; making: Making }>();

  constructor(private readonly kit: Kit) {}

  /** Each `purpose` keeps its own last result. `onWork` is called if that will not do. */
  async make(
    purpose: string,
    course: CourseFile,
    dataNames: Kit['dataNames'],
    id: string,
    onWork?: () => void,
  ): Promise<Making> {
    const units = course.units.map(({ labs }) => labs.map((lab) => (lab.id === id ? lab : lab.id)));
    const basis = JSON.stringify([{ ...course, title: '', description: '', units }, dataNames]);
    const earlier = this.made.get(`${purpose}/${id}`);
    if (earlier?.basis === basis) return earlier.making;
    onWork?.();
    const making = await this.started().call<Making>((remote) => remote.make(course, dataNames, id));
    this.made.set(`${purpose}/${id}`, { basis, making });
    return making;
  }

  stop(): void {
    this.worker?.close();
  }

  private started(): WatchedWorker<CourseWorker> {
    if (this.worker && !this.worker.closed) return this.worker;
    const frame = new Frame<CourseWorker>(import('virtual:course-worker'));
    return (this.worker = new WatchedWorker(
      frame,
      (remote) => remote.open(this.kit),
      () => frame.remove(),
    ));
  }
}
