// Lights and draws surfaces with three.js. It runs in a worker, so that a slow graphics card cannot stall the page.
import {
  DirectionalLight,
  Fog,
  HemisphereLight,
  Mesh,
  PerspectiveCamera,
  PlaneGeometry,
  Scene as World,
  ShadowMaterial,
  WebGLRenderer,
} from 'three';
import { meshOf, type SurfaceMesh } from './meshes';
import { EYE_DISTANCE, type Projection } from './projection';
import type { Scene } from './scene';

const [NEAR, FAR] = [EYE_DISTANCE - 1.1, EYE_DISTANCE + 1.1];

/** A lamp above the box, whose shadows show what lies over what. They do not change as the box turns. */
function overheadLamp(): DirectionalLight {
  const lamp = Object.assign(new DirectionalLight('#fff8ee', 1.1), { castShadow: true });
  lamp.position.set(0.15, 2, 0.25);
  Object.assign(lamp.shadow.camera, { left: -1, right: 1, top: 1, bottom: -1, near: 0.9, far: 3.1 });
  Object.assign(lamp.shadow, { radius: 3, normalBias: 0.012, bias: -0.006 });
  lamp.shadow.mapSize.set(768, 768);
  return lamp;
}

export class SurfaceRenderer {
  private readonly canvas = new OffscreenCanvas(1, 1);
  private readonly renderer = new WebGLRenderer({ canvas: this.canvas, antialias: true, alpha: true });
  private readonly world = new World();
  private readonly camera = new PerspectiveCamera();
  /** Far surfaces fade a little into the paper, which tells them from near ones. */
  private readonly fog = new Fog('#fff', EYE_DISTANCE - 0.3, EYE_DISTANCE + 3);
  private readonly floor = new Mesh(
    new PlaneGeometry(2, 2).rotateX(-Math.PI / 2),
    new ShadowMaterial({ opacity: 0.13, fog: false, depthWrite: false }),
  );
  private meshes: SurfaceMesh[] = [];
  private scene?: Scene;

  constructor() {
    // This lamp moves with the eye, above its left shoulder.
    const headLamp = new DirectionalLight('#ffffff', 1.5);
    headLamp.position.set(-3, 3, 0);
    this.camera.add(headLamp);
    this.floor.receiveShadow = true;
    this.world.add(this.camera, this.floor, overheadLamp(), new HemisphereLight('#ffffff', '#5d6470', 1.15));
    this.world.fog = this.fog;
    Object.assign(this.renderer.shadowMap, { enabled: true, autoUpdate: false });
    this.renderer.localClippingEnabled = true;
  }

  /** The system can take WebGL away at any time, as when a laptop sleeps. */
  get isLost(): boolean {
    return this.renderer.getContext().isContextLost();
  }

  /** The surfaces on a clear background, with `density` pixels to each of the projection's. */
  render(scene: Scene, projection: Projection, density: number): ImageBitmap {
    const replaced = scene === this.scene ? [] : this.show(scene);
    this.aim(projection);
    const [width, height] = [projection.width, projection.height].map((side) => Math.round(side * density));
    if (width !== this.canvas.width || height !== this.canvas.height)
      this.renderer.setSize(width, height, false);
    this.renderer.render(this.world, this.camera);
    // A shader is compiled again if its last material goes before the next has been drawn.
    for (const { geometry, material } of replaced) [geometry, material].forEach((part) => part.dispose());
    // Reading a pixel waits for the drawing here, and not on the page's thread.
    const gl = this.renderer.getContext();
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    return this.canvas.transferToImageBitmap();
  }

  /** Returns the meshes that the scene replaces. */
  private show(scene: Scene): SurfaceMesh[] {
    const replaced = this.meshes;
    for (const mesh of replaced) this.world.remove(mesh);
    this.meshes = scene.surfaces.map((surface) => meshOf(surface, scene));
    for (const mesh of this.meshes) this.world.add(mesh);
    this.floor.scale.set(scene.half[0], 1, scene.half[2]);
    this.floor.position.setY(-scene.half[1]);
    this.fog.color.set(scene.paper);
    this.renderer.shadowMap.needsUpdate = true;
    this.scene = scene;
    return replaced;
  }

  private aim({ eye, up, focalLength, centre: [left, top], width, height }: Projection): void {
    this.camera.position.set(...eye);
    this.camera.up.set(...up);
    this.camera.lookAt(0, 0, 0);
    const pixel = NEAR / focalLength;
    this.camera.projectionMatrix.makePerspective(
      -left * pixel,
      (width - left) * pixel,
      top * pixel,
      (top - height) * pixel,
      NEAR,
      FAR,
    );
  }
}
