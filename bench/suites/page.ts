import { openCourse } from '../../src/cli/open-course';
import { withBrowser } from '../browser';
import type { Finding } from '../measure';
import { growth } from '../page/growth';
import { responses } from '../page/response';
import { weights } from '../page/weight';

/** The built page, in a real browser. */
export default function page(): Promise<Finding[]> {
  const labs = openCourse().course.labIds;
  return withBrowser(async (served) => [
    ...(await responses(served)),
    ...(await weights(served, labs)),
    ...(await growth(served, labs)),
  ]);
}
