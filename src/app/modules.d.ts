declare module 'virtual:script-worker' {
  const source: string;
  export default source;
}
