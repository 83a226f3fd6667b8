import { openCourse } from '../../src/cli/disk';
import { withBrowser } from '../browser';
import type { Finding } from '../measure';
import { growth } from '../page/growth';
import { responses } from '../page/response';
import { weights } from '../page/weight';

/** The built page, in a real browser. */
export default function page(): Promise<Finding[]> {
  const labs = openCourse().course.labIds;
  return withBrowser(async (visit) => [
    ...(await responses(visit)),
    ...(await weights(visit, labs)),
    ...(await growth(visit, labs)),
  ]);
}
