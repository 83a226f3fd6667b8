import { startHost } from './host';

export default async function publishCourse() {
  const host = await startHost();
  process.env.COURSE_URL = host.publish('teaching/turbulence');
  return () => host.stop();
}
