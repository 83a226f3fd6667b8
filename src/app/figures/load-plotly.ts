export async function loadPlotly(): Promise<typeof import('./plotly').default> {
  return (await import('./plotly')).default;
}
