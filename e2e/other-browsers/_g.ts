import { BROWSERS, startBrowser } from './drivers';
for (const [n, b] of Object.entries(BROWSERS)) {
  const { driver, stop } = await startBrowser(b);
  await driver.get('about:blank');
  console.log(
    n,
    await driver.executeAsyncScript(
      `const done=arguments[0]; const main=!!document.createElement('canvas').getContext('webgl2'); const w=new Worker(URL.createObjectURL(new Blob(["try{postMessage(!!new OffscreenCanvas(4,4).getContext('webgl2'))}catch(e){postMessage(String(e))}"]))); w.onmessage=e=>done([main,e.data]); w.onerror=()=>done([main,'err'])`,
    ),
  );
  await stop();
}
