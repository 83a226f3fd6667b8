/** What every kind of data has. All of it is plain data, since it crosses between workers. */
export interface Dataset {
  /** Names the data under every figure drawn from it. Simulated data says so here. */
  label: string;
}
